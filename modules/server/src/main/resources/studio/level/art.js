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

/**
 * Draws a level, with the atlas's own pixels unless the canvas would then be more than `limit` pixels across.
 *
 * @param {HTMLCanvasElement} canvas
 * @param {{ game: Game, atlas: HTMLImageElement, rows: string[], limit: number }} level
 */
export function drawLevel(canvas, { game, atlas, rows, limit }) {
  const source = atlas.height;
  const side = Math.max(1, Math.min(source, Math.floor(limit / Math.max(rows.length, rows[0].length))));
  canvas.width = rows[0].length * side;
  canvas.height = rows.length * side;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  const order = game.tiles.map((tile) => tile.symbol);
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      pen.drawImage(atlas, order.indexOf(row[x]) * source, 0, source, source, x * side, y * side, side, side);
    }
  });
  if (game.mechanic !== "platformer" && rows.length > 1) {
    shade(pen, game, rows, side);
  }
}

/**
 * Gives a level that is seen from above its depth: walls cast a shadow, and those that no floor touches recede.
 *
 * @type {(pen: CanvasRenderingContext2D, game: Game, rows: string[], side: number) => void}
 */
function shade(pen, game, rows, side) {
  const solids = new Set(game.tiles.filter((tile) => tile.traits.includes("solid")).map((tile) => tile.symbol));
  /** @type {(x: number, y: number) => boolean} */
  const solid = (x, y) => rows[y]?.[x] === undefined || solids.has(rows[y][x]);
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) {
      if (!solid(x, y) && y > 0 && solid(x, y - 1)) {
        pen.fillStyle = `rgb(${INK} / 0.2)`;
        pen.fillRect(x * side, y * side, side, side / 8);
      } else if ([0, -1, 1].every((dx) => [0, -1, 1].every((dy) => solid(x + dx, y + dy)))) {
        pen.fillStyle = `rgb(${INK} / 0.45)`;
        pen.fillRect(x * side, y * side, side, side);
      }
    }
  });
}
