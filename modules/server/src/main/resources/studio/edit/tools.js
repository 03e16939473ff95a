import { flood, line, symbolAt, UNDECIDED, withSymbols } from "../level/grid.js";
import { paint } from "./brush.js";
import { FREE, isLocked, LOCKED } from "./layers.js";
import { boxOf, cellsIn, mirrored } from "./shapes.js";

/** @typedef {"brush" | "fill" | "rectangle" | "pick" | "erase" | "lock" | "select"} ToolName */

/**
 * `boxed` tools work on the box between two corners. `drafts` ones need cells that can be undecided or locked.
 *
 * @type {Record<ToolName, { key: string, hint: string, boxed?: boolean, drafts?: boolean }>}
 */
export const TOOLS = {
  brush: { key: "b", hint: "Click or drag to paint" },
  fill: { key: "f", hint: "Click to fill an area with" },
  rectangle: { key: "t", hint: "Drag to paint a box of", boxed: true },
  pick: { key: "i", hint: "Click a tile to paint with it" },
  erase: { key: "e", hint: "Click or drag to make cells undecided", drafts: true },
  lock: { key: "l", hint: "Drag to lock cells, or from a locked one to unlock", boxed: true, drafts: true },
  select: { key: "m", hint: "Drag to select a box", boxed: true, drafts: true },
};

/**
 * One press of a tool, until it is let go.
 *
 * @typedef {object} Stroke
 * @property {ToolName} tool
 * @property {"rows" | "layout"} layer
 * @property {string} symbol
 * @property {number} mirrors
 * @property {Cell} first
 * @property {Cell} last
 * @property {Layers} before
 * @property {Layers} after the layers as it has left them so far
 */

/** What a stroke changes as it reaches a cell. @type {(game: Game, stroke: Stroke, cell: Cell) => Partial<Layers>} */
export function strokeTo(game, { tool, layer, symbol, mirrors, first, last, before, after }, cell) {
  // A box that shrinks gives back what it covered.
  const from = TOOLS[tool].boxed ? before : after;
  const rows = from[layer] ?? [];
  // A quick pointer skips cells, hence the line.
  const shape = TOOLS[tool].boxed
    ? cellsIn(boxOf(first, cell))
    : tool === "fill"
      ? flood(rows, cell)
      : line(last, cell);
  const cells = mirrored(rows, shape, mirrors).filter((each) => symbolAt(rows, each));
  if (tool === "lock") {
    return { lock: withSymbols(from.lock ?? [], cells, () => (isLocked(before, first) ? FREE : LOCKED)) };
  }
  const ink = tool === "erase" ? UNDECIDED : symbol;
  return layer === "rows" ? { rows: paint(game, from, cells, ink) } : { layout: withSymbols(rows, cells, () => ink) };
}
