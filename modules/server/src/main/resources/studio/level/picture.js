import { el, h, useLatest, useLayoutEffect, useRef } from "../ui/view.js";
import { drawLevel, withAtlas } from "./art.js";
import { isLong } from "./grid.js";

/** @param {{ game: Game, rows: string[], limit: number }} props `limit` is the most pixels across */
export function Picture({ game, rows, limit }) {
  const canvas = useRef(/** @type {HTMLCanvasElement | null} */ (null));
  const latest = useLatest({ game, rows, limit });
  useLayoutEffect(
    () => withAtlas(game, (atlas) => canvas.current && drawLevel(canvas.current, { ...latest.current, atlas })),
    [game, rows.join("\n")],
  );
  return h("canvas", { ref: canvas, class: "picture", "aria-hidden": true });
}

/** A small picture of a whole level. @type {(game: Game, rows: string[]) => Child} */
export const thumbnail = (game, rows) =>
  el(
    "div.thumbnail",
    { class: isLong(rows) ? "long" : "" },
    h(Picture, { game, rows, limit: isLong(rows) ? 1600 : 512 }),
  );

/** @type {(game: Game, tile: Tile) => Child} */
export const tilePicture = (game, tile) =>
  el("span.tile", { title: tile.name }, h(Picture, { game, rows: [tile.symbol], limit: 64 }));

/** A game's first few tiles. @type {(game: Game, most: number) => Child} */
export const tileStrip = (game, most) =>
  el(
    "span.tile-strip",
    game.tiles.slice(0, most).map((tile) => tilePicture(game, tile)),
  );
