import { cellsWhere, symbolAt, withSymbol } from "./grid.js";

/** Reads and changes a game's levels by the traits of their tiles. @param {Game} game */
export function traitsOf(game) {
  const traits = new Map(game.tiles.map((tile) => [tile.symbol, tile.traits]));
  /** @type {(rows: string[], cell: Cell) => string[]} */
  const at = (rows, cell) => traits.get(symbolAt(rows, cell) ?? "") ?? [];

  /** @type {(rows: string[], cell: Cell, wanted: string[]) => string[]} */
  const put = (rows, cell, wanted) => {
    const tile = game.tiles.find((t) => t.traits.length === wanted.length && wanted.every((w) => t.traits.includes(w)));
    return tile ? withSymbol(rows, cell, tile.symbol) : rows;
  };

  return {
    /** @type {(rows: string[], cell: Cell, trait: string) => boolean} */
    has: (rows, cell, trait) => at(rows, cell).includes(trait),
    /** Inside the grid and not solid. @type {(rows: string[], cell: Cell) => boolean} */
    open: (rows, cell) => symbolAt(rows, cell) !== undefined && !at(rows, cell).includes("solid"),
    /** @type {(rows: string[], trait: string) => Cell[]} */
    find: (rows, trait) => cellsWhere(rows, (cell) => at(rows, cell).includes(trait)),
    /** Leaves the rows as they are if the game has no such tile. @type {(rows: string[], cell: Cell, trait: string) => string[]} */
    add: (rows, cell, trait) => put(rows, cell, [...at(rows, cell), trait]),
    /** @type {(rows: string[], cell: Cell, trait: string) => string[]} */
    drop: (rows, cell, trait) =>
      put(
        rows,
        cell,
        at(rows, cell).filter((other) => other !== trait),
      ),
  };
}
