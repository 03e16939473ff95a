import { cellsWhere, differences, UNDECIDED } from "./grid.js";

/** @type {Map<string, HTMLImageElement>} */
const atlases = new Map();
const INK = "20 22 34";

/**
 * Calls back with a game's atlas: at once if it is decoded, so that a move never flickers.
 *
 * @type {(game: Game, use: (atlas: HTMLImageElement) => void) => void}
 */
export function withAtlas(game, use) {
  const atlas = atlases.get(game.atlas) ?? Object.assign(new Image(), { src: game.atlas });
  atlases.set(game.atlas, atlas);
  if (atlas.complete) {
    use(atlas);
  } else {
    atlas.addEventListener("load", () => use(atlas));
  }
}

/** @typedef {{ game: Game, atlas: HTMLImageElement, rows: string[], limit: number }} Drawing */

/** @type {WeakMap<HTMLCanvasElement, Drawing>} */
const drawn = new WeakMap();

/**
 * Draws a level, with the atlas's own pixels unless the canvas would then be more than `limit` pixels across. Only what
 * differs from the canvas's last drawing is drawn again, so a stroke costs the same in a level of any size.
 *
 * @type {(canvas: HTMLCanvasElement, level: Drawing) => void}
 */
export function drawLevel(canvas, level) {
  const { game, atlas, rows, limit } = level;
  const source = atlas.height;
  const side = Math.max(1, Math.min(source, Math.floor(limit / Math.max(rows.length, rows[0].length))));
  const before = drawn.get(canvas);
  drawn.set(canvas, level);
  const again = before?.game === game && before.rows.length === rows.length && before.rows[0].length === rows[0].length;
  if (!again) {
    canvas.width = rows[0].length * side;
    canvas.height = rows.length * side;
  }
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const order = game.tiles.map((tile) => tile.symbol);
  const shade = game.mechanic !== "platformer" && rows.length > 1 ? shading(pen, game, rows, side) : undefined;
  for (const [x, y] of again ? around(differences(rows, before.rows), rows) : cellsWhere(rows, () => true)) {
    const tile = order.indexOf(rows[y][x]);
    pen.clearRect(x * side, y * side, side, side);
    if (tile >= 0) {
      pen.drawImage(atlas, tile * source, 0, source, source, x * side, y * side, side, side);
      shade?.(x, y);
    } else if (rows[y][x] === UNDECIDED && (x + y) % 2 === 0) {
      pen.fillStyle = "rgb(128 134 156 / 0.14)";
      pen.fillRect(x * side, y * side, side, side);
    }
  }
}

const NEAR = [0, -1, 1];

/** The cells and their neighbours, whose shading they bear on. @type {(cells: Cell[], rows: string[]) => Cell[]} */
function around(cells, rows) {
  /** @type {Map<number, Cell>} */
  const all = new Map();
  for (const [x, y] of cells) {
    for (const dy of NEAR) {
      for (const dx of NEAR.filter((dx) => rows[y + dy]?.[x + dx])) {
        all.set((y + dy) * rows[0].length + x + dx, [x + dx, y + dy]);
      }
    }
  }
  return [...all.values()];
}

/**
 * Gives a level that is seen from above its depth: walls cast a shadow, and those that no floor touches recede.
 *
 * @type {(pen: CanvasRenderingContext2D, game: Game, rows: string[], side: number) => (x: number, y: number) => void}
 */
function shading(pen, game, rows, side) {
  const solids = new Set(game.tiles.filter((tile) => tile.traits.includes("solid")).map((tile) => tile.symbol));
  /** @type {(x: number, y: number) => boolean} */
  const solid = (x, y) => rows[y]?.[x] === undefined || solids.has(rows[y][x]);
  return (x, y) => {
    if (!solid(x, y) && y > 0 && solid(x, y - 1)) {
      pen.fillStyle = `rgb(${INK} / 0.2)`;
      pen.fillRect(x * side, y * side, side, side / 8);
    } else if (NEAR.every((dx) => NEAR.every((dy) => solid(x + dx, y + dy)))) {
      pen.fillStyle = `rgb(${INK} / 0.45)`;
      pen.fillRect(x * side, y * side, side, side);
    }
  };
}
