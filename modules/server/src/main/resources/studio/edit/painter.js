import { symbolAt } from "../level/grid.js";
import { frame, hatching, outline } from "../level/marks.js";
import { Picture } from "../level/picture.js";
import { Stage } from "../level/stage.js";
import { useZoom } from "../level/zoom.js";
import { el, h, useMemo, useRef, useState } from "../ui/view.js";
import { capital, dotted } from "../ui/words.js";
import { useClipboard } from "./clipboard.js";
import { isLocked } from "./layers.js";
import { Palette } from "./palette.js";
import { usePen } from "./pen.js";
import { boxOf } from "./shapes.js";
import { Toolbar } from "./toolbar.js";
import { strokeTo, TOOLS } from "./tools.js";

/** @typedef {import("./tools.js").ToolName} ToolName */

/**
 * Paints a level, by pointer or keyboard. Layers with a lock are a draft's, and get the tools to erase, lock and select.
 *
 * @param {object} props
 * @param {Game} props.game
 * @param {import("./history.js").History} props.history
 * @param {Child} props.marks
 * @param {Child} [props.extras] more buttons for the tool bar
 * @param {"rows" | "layout"} [props.layer] the one to paint on
 * @param {Box} [props.selection]
 * @param {(box?: Box) => void} [props.onSelect]
 * @param {Cell} [props.attention] a cell to bring into view
 * @param {string[]} [props.preview] rows to show in place of the level's
 * @param {boolean} [props.away] hides it and frees its keys, while it keeps its tool, tile and zoom
 */
export function Painter({ game, history, marks, extras, layer = "rows", selection, onSelect, ...shown }) {
  const { layers } = history;
  const { rows, lock, layout } = layers;
  const [tile, setTile] = useState(game.tiles.find((each) => each.traits.includes("solid")) ?? game.tiles[0]);
  const [tool, setTool] = useState(/** @type {ToolName} */ ("brush"));
  const [mirrors, setMirrors] = useState(0);
  const stroke = useRef(/** @type {import("./tools.js").Stroke | undefined} */ (undefined));
  const zoom = useZoom(rows[0].length);
  /** @param {Cell} cell */
  const tileAt = (cell) => game.tiles.find((each) => each.symbol === symbolAt(layers[layer] ?? rows, cell));
  /** @param {Tile} chosen */
  const choose = (chosen) => {
    setTile(chosen);
    setTool((held) => (held === "fill" || held === "rectangle" ? held : "brush"));
  };

  /** @param {Cell} cell */
  const reach = (cell) => {
    const held = stroke.current;
    if (held?.tool === "select") {
      onSelect?.(boxOf(held.first, cell));
    } else if (held?.after === history.now()) {
      // Otherwise something else has changed the level since, which going on would undo.
      history.change(strokeTo(game, held, cell), held);
      stroke.current = held.tool === "fill" ? undefined : Object.assign(held, { last: cell, after: history.now() });
    }
  };
  /** @type {(cell: Cell, other: boolean) => boolean} */
  const begin = (cell, other) => {
    const used = other ? (lock ? "erase" : "pick") : tool;
    const before = history.now();
    const start = { layer, mirrors, symbol: tile.symbol, first: cell, last: cell, before, after: before };
    stroke.current = used === "pick" ? undefined : { tool: used, ...start };
    if (used === "pick") {
      choose(tileAt(cell) ?? tile);
    }
    reach(cell);
    return Boolean(TOOLS[used].boxed);
  };
  const { cursor, steered, pointer, lift } = usePen(rows, shown.away ? undefined : { begin, reach });
  useMemo(lift, [tool]);

  useClipboard(game, history, lock && layer === "rows" && !shown.away ? cursor : undefined, selection);

  const locks = useMemo(() => lock && hatching(lock), [lock]);
  // After playing, the level is shown again where the designer left it.
  const follow = useLatestOf(steered, shown.attention, shown.away ? cursor : undefined);
  if (shown.away) {
    return null;
  }
  const inks = ["brush", "fill", "rectangle"].includes(tool);
  return el(
    "div.scene.painter",
    h(Toolbar, { tool, setTool, mirrors, setMirrors, history, zoom, extras }),
    h(Stage, {
      game,
      rows: shown.preview ?? rows,
      cover: layer === "layout" && layout && el("div.layout", h(Picture, { game, rows: layout, limit: 8192 })),
      marks: [locks, marks, selection && frame(selection), outline("cursor", [cursor])],
      banner: shown.preview && el("p.aside", "Preview"),
      follow,
      zoom,
      pointer,
    }),
    h(Palette, { game, chosen: tile, onChoose: choose }),
    el(
      "small.where",
      el("span", `${TOOLS[tool].hint}${inks ? `: ${tile.name}` : ""}.`, lock && " The right button erases."),
      el(
        "span",
        { role: "status" },
        dotted(`${capital(tileAt(cursor)?.name ?? "undecided")} at ${cursor}`, isLocked(layers, cursor) && "locked"),
      ),
    ),
  );
}

/** Whichever of some cells was given last. @type {(first: Cell, ...others: (Cell | undefined)[]) => Cell} */
function useLatestOf(first, ...others) {
  const own = useRef({ given: /** @type {(Cell | undefined)[]} */ ([]), latest: first }).current;
  const cells = [first, ...others];
  own.latest = cells.findLast((cell, i) => cell && cell !== own.given[i]) ?? own.latest;
  own.given = cells;
  return own.latest;
}
