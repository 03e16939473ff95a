import { symbolAt, withSymbol } from "../level/grid.js";
import { traitsOf } from "../level/traits.js";

/**
 * Paints one cell, and gives back the same rows if it has that tile already. A level has one player, so painting a
 * player moves it.
 *
 * @type {(game: Game, rows: string[], cell: Cell, tile: Tile) => string[]}
 */
export function paint(game, rows, cell, tile) {
  if (symbolAt(rows, cell) === tile.symbol) {
    return rows;
  }
  const tiles = traitsOf(game);
  const players = tile.traits.includes("player") ? tiles.find(rows, "player") : [];
  const cleared = players.reduce((rest, player) => tiles.drop(rest, player, "player"), rows);
  return withSymbol(cleared, cell, tile.symbol);
}
