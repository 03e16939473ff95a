import { symbolAt, withSymbols } from "../level/grid.js";
import { traitsOf } from "../level/traits.js";
import { isLocked } from "./layers.js";

/**
 * The level's rows with the cells painted, but for those that are locked. A level has one player, so painting a player
 * moves it.
 *
 * @type {(game: Game, layers: Layers, cells: Cell[], symbol: string) => string[]}
 */
export function paint(game, layers, cells, symbol) {
  const free = cells.filter((cell) => !isLocked(layers, cell));
  const player = game.tiles.some((tile) => tile.symbol === symbol && tile.traits.includes("player"));
  if (!player || !free.length) {
    return withSymbols(layers.rows, free, () => symbol);
  }
  const tiles = traitsOf(game);
  const others = tiles.find(layers.rows, "player").filter((cell) => !isLocked(layers, cell));
  const cleared = others.reduce((rest, other) => tiles.drop(rest, other, "player"), layers.rows);
  return withSymbols(cleared, free.slice(-1), () => symbol);
}

/** The rows with a piece laid over them, as far as it fits and no lock holds. @type {(layers: Layers, piece: string[], corner: Cell) => string[]} */
export const paste = (layers, piece, [left, top]) =>
  layers.rows.map((row, y) =>
    row
      .split("")
      .map((old, x) => (isLocked(layers, [x, y]) ? old : (symbolAt(piece, [x - left, y - top]) ?? old)))
      .join(""),
  );
