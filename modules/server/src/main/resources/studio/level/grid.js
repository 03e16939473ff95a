/** @type {Record<Direction, Cell>} */
const STEPS = { left: [-1, 0], up: [0, -1], right: [1, 0], down: [0, 1] };

/** @type {(cell: Cell, direction: Direction) => Cell} */
export const beside = ([x, y], direction) => [x + STEPS[direction][0], y + STEPS[direction][1]];

/** @type {(a: Cell, b: Cell) => boolean} */
export const same = (a, b) => a[0] === b[0] && a[1] === b[1];

/** The character in a cell; undefined outside the grid. @type {(rows: string[], cell: Cell) => string | undefined} */
export const symbolAt = (rows, [x, y]) => rows[y]?.[x];

/** @type {(rows: string[], cell: Cell, symbol: string) => string[]} */
export const withSymbol = (rows, [x, y], symbol) => rows.with(y, rows[y].slice(0, x) + symbol + rows[y].slice(x + 1));

/** @type {(rows: string[], wanted: (cell: Cell) => boolean) => Cell[]} */
export const cellsWhere = (rows, wanted) =>
  rows.flatMap((row, y) => Array.from(row, (_, x) => /** @type {Cell} */ ([x, y])).filter(wanted));

/** @type {(rows: string[], other: string[]) => Cell[]} */
export const differences = (rows, other) => cellsWhere(rows, (cell) => symbolAt(rows, cell) !== symbolAt(other, cell));

/** Tells a side-scroller's level from a room. @param {string[]} rows */
export const isLong = (rows) => rows[0].length > 3 * rows.length && rows[0].length > 30;

/** The cells on a straight line, with both its ends. @type {(from: Cell, to: Cell) => Cell[]} */
export function line([x0, y0], [x1, y1]) {
  const steps = Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0));
  /** @type {(a: number, b: number, i: number) => number} */
  const between = (a, b, i) => Math.round(a + ((b - a) * i) / steps);
  return Array.from({ length: steps + 1 }, (_, i) => [between(x0, x1, i), between(y0, y1, i)]);
}
