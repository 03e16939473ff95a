import { cellAt } from "../level/grid.js";

/** The box with these two corners. @type {(from: Cell, to: Cell) => Box} */
export const boxOf = ([x0, y0], [x1, y1]) => ({
  x: Math.min(x0, x1),
  y: Math.min(y0, y1),
  width: Math.abs(x1 - x0) + 1,
  height: Math.abs(y1 - y0) + 1,
});

/** @type {(box: Box, cell: Cell) => boolean} */
export const inBox = (box, [x, y]) => x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;

/** @type {(box: Box) => Cell[]} */
export const cellsIn = ({ x, y, width, height }) =>
  Array.from({ length: width * height }, (_, i) => cellAt(x + (i % width), y + Math.floor(i / width)));

/** @type {(rows: string[], box: Box) => string[]} */
export const cut = (rows, { x, y, width, height }) => rows.slice(y, y + height).map((row) => row.slice(x, x + width));

/** The cells with their images: in no mirror, in one from left to right, or in two. @type {(rows: string[], cells: Cell[], mirrors: number) => Cell[]} */
export function mirrored(rows, cells, mirrors) {
  const [right, bottom] = [rows[0].length - 1, rows.length - 1];
  return cells.flatMap(([x, y]) =>
    [cellAt(x, y), cellAt(right - x, y), cellAt(x, bottom - y), cellAt(right - x, bottom - y)].slice(0, 2 ** mirrors),
  );
}
