/** The character of a cell that has no tile yet, in any game. */
export const UNDECIDED = "~";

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
export const differences = (rows, other) =>
  rows.flatMap((row, y) =>
    row === other[y] ? [] : row.split("").flatMap((symbol, x) => (symbol === other[y]?.[x] ? [] : [cellAt(x, y)])),
  );

/** @type {(x: number, y: number) => Cell} */
export const cellAt = (x, y) => [x, y];

/** @type {(width: number, height: number, symbol: (cell: Cell) => string) => string[]} */
export const gridOf = (width, height, symbol) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => symbol([x, y])).join(""));

/** Rows of the same size, made cell by cell. @type {(rows: string[], symbol: (old: string, cell: Cell) => string) => string[]} */
export const mapped = (rows, symbol) => gridOf(rows[0].length, rows.length, ([x, y]) => symbol(rows[y][x], [x, y]));

/**
 * Changes many cells at once, and gives back the same rows if they are so already.
 *
 * @type {(rows: string[], cells: Cell[], symbol: (cell: Cell) => string) => string[]}
 */
export function withSymbols(rows, cells, symbol) {
  /** @type {string[][]} */
  const changed = [];
  for (const [x, y] of cells) {
    if (rows[y][x] !== symbol([x, y])) {
      changed[y] ??= rows[y].split("");
      changed[y][x] = symbol([x, y]);
    }
  }
  return changed.length ? rows.map((row, y) => changed[y]?.join("") ?? row) : rows;
}

/** Tells a side-scroller's level from a room. @param {string[]} rows */
export const isLong = (rows) => rows[0].length > 3 * rows.length && rows[0].length > 30;

/** The cells on a straight line, with both its ends. @type {(from: Cell, to: Cell) => Cell[]} */
export function line([x0, y0], [x1, y1]) {
  const steps = Math.max(1, Math.abs(x1 - x0), Math.abs(y1 - y0));
  /** @type {(a: number, b: number, i: number) => number} */
  const between = (a, b, i) => Math.round(a + ((b - a) * i) / steps);
  return Array.from({ length: steps + 1 }, (_, i) => [between(x0, x1, i), between(y0, y1, i)]);
}

/** The cells with the same character that are joined to one, side by side. @type {(rows: string[], start: Cell) => Cell[]} */
export function flood(rows, start) {
  const width = rows[0].length;
  const cells = [start];
  const seen = new Set([start[1] * width + start[0]]);
  for (const [x, y] of cells) {
    for (const next of [cellAt(x - 1, y), cellAt(x + 1, y), cellAt(x, y - 1), cellAt(x, y + 1)]) {
      if (symbolAt(rows, next) === symbolAt(rows, start) && !seen.has(next[1] * width + next[0])) {
        seen.add(next[1] * width + next[0]);
        cells.push(next);
      }
    }
  }
  return cells;
}
