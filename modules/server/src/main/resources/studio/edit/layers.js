import { symbolAt, UNDECIDED } from "../level/grid.js";

export const LOCKED = "x";
export const FREE = ".";

/** What each layer holds where nothing was painted. */
const BLANK = { rows: UNDECIDED, lock: FREE, layout: UNDECIDED };

/** @type {(keyof Layers)[]} */
const NAMES = ["rows", "lock", "layout"];

/** @type {(make: (name: keyof Layers) => string[]) => Required<Layers>} */
const layersBy = (make) => ({ rows: make("rows"), lock: make("lock"), layout: make("layout") });

/** All three layers at a size, cut or grown at the right and the bottom. @type {(layers: Layers, width: number, height: number) => Required<Layers>} */
export const resized = (layers, width, height) =>
  layersBy((name) =>
    Array.from({ length: height }, (_, y) => (layers[name]?.[y] ?? "").slice(0, width).padEnd(width, BLANK[name])),
  );

/** The layers alone, with blank ones for those that are missing. @param {Layers} layers */
export const layersOf = (layers) => resized(layers, layers.rows[0].length, layers.rows.length);

/** @type {(a: string[] | undefined, b: string[] | undefined) => boolean} */
const sameRows = (a, b) => a === b || (a?.length === b?.length && Boolean(a?.every((row, y) => row === b?.[y])));

/** @type {(a: Layers, b: Layers) => boolean} */
export const sameLayers = (a, b) => NAMES.every((name) => sameRows(a[name], b[name]));

/** @type {(layers: Layers, cell: Cell) => boolean} */
export const isLocked = ({ lock }, cell) => lock !== undefined && symbolAt(lock, cell) === LOCKED;

/**
 * Joins two edits of the same layers, cell by cell. Where both changed a cell, or the size, mine stands.
 *
 * @type {(base: Layers, mine: Layers, theirs: Layers) => Layers}
 */
export function merged(base, mine, theirs) {
  if (sameLayers(base, mine) || sameLayers(base, theirs)) {
    return sameLayers(base, mine) ? theirs : mine;
  }
  const keptSize = base.rows.length === mine.rows.length && base.rows[0].length === mine.rows[0].length;
  const { rows } = keptSize ? theirs : mine;
  const [old, my, their] = [base, mine, theirs].map((layers) => resized(layers, rows[0].length, rows.length));
  /** @type {(was: string, own: string, other: string) => string} */
  const join = (was, own, other) =>
    was === other ? own : Array.from(own, (symbol, x) => (symbol === was[x] ? other[x] : symbol)).join("");
  return layersBy((name) => my[name].map((own, y) => join(old[name][y], own, their[name][y])));
}
