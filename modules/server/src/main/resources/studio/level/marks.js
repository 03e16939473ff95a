import { h } from "../ui/view.js";

// What can be drawn over a level on the stage. One unit is one cell.

/** Outlines cells. @type {(kind: "fault" | "changed" | "cursor" | "added", cells: Cell[]) => Child} */
export const outline = (kind, cells) =>
  h("path", { class: `mark ${kind}`, d: cells.map(([x, y]) => `M${x + 0.06} ${y + 0.06}h.88v.88h-.88z`).join("") });

/** @param {Box} box */
export const frame = (box) => h("rect", { class: "mark selection", ...box });

/** The path round every run of a character. @type {(rows: string[], symbol: string) => string} */
const runs = (rows, symbol) =>
  rows
    .flatMap((row, y) =>
      [...row.matchAll(new RegExp(`${symbol}+`, "g"))].map(
        ({ index, 0: { length } }) => `M${index} ${y}h${length}v1h-${length}z`,
      ),
    )
    .join("");

/** Hatches the cells that a lock marks with x. @param {string[]} lock */
export const hatching = (lock) => [
  h(
    "pattern",
    { id: "hatch", width: 0.25, height: 0.25, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
    h("path", { d: "M0 0h.25v.25H0z", fill: "#14162244" }),
    h("path", { d: "M0 0h.06v.25H0z", fill: "#ffffffaa" }),
  ),
  h("path", { class: "locks", fill: "url(#hatch)", d: runs(lock, "x") }),
];

/** @type {(cells: Cell[], look?: string) => Child} */
export const trail = (cells, look = "") =>
  h("polyline", { class: `mark trail ${look}`, points: cells.map(([x, y]) => `${x + 0.5},${y + 0.5}`).join(" ") });

/** @type {(cell: Cell, layers: [colour: string, path: string][]) => Child} the paths are on a grid of 16 by 16 */
const sprite = ([x, y], layers) =>
  h(
    "g",
    { class: "sprite", style: { transform: `translate(${x}px, ${y}px) scale(0.0625)` } },
    layers.map(([fill, d]) => h("path", { fill, d })),
  );

/** @param {Cell} cell */
export const flag = (cell) =>
  sprite(cell, [
    ["#23263a", "M4 2h1v11h2v1H2v-1h2z"],
    ["#e0564f", "M5 2h3v1h3v1h2v2h-2v1H8v1H5z"],
  ]);

/** The player, where no tile shows one. @param {Cell} cell */
export const figure = (cell) =>
  sprite(cell, [
    ["#23263a", "M5 0h6v1h1v7h2v5h-2v3H4v-3H2V8h2V1h1z"],
    ["#f6cfa4", "M5 4h6v4H5zM3 11h1v1H3zm9 0h1v1h-1z"],
    ["#2f7fd6", "M5 1h6v3H5zM3 9h10v2h-2v2H5v-2H3z"],
    ["#23263a", "M6 5h1v2H6zm3 0h1v2H9z"],
    ["#f2f2f7", "M5 14h2v1H5zm4 0h2v1H9z"],
  ]);
