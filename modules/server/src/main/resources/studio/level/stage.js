import { el, h, useLayoutEffect, useRef } from "../ui/view.js";
import { isLong } from "./grid.js";
import { Overview } from "./overview.js";
import { Picture } from "./picture.js";

/**
 * Scrolls a point, given as shares of the width and height, to the middle. Gives back a function that stops it.
 *
 * @type {(view: HTMLElement, across: number, down: number) => () => void}
 */
function glide(view, across, down) {
  const stopping = new AbortController();
  const step = () => {
    const { scrollLeft, scrollTop } = view;
    view.scrollLeft += (across * view.scrollWidth - view.clientWidth / 2 - scrollLeft) / 6;
    view.scrollTop += (down * view.scrollHeight - view.clientHeight / 2 - scrollTop) / 6;
    frame = view.scrollLeft === scrollLeft && view.scrollTop === scrollTop ? 0 : requestAnimationFrame(step);
  };
  const stop = () => {
    cancelAnimationFrame(frame);
    stopping.abort();
  };
  let frame = requestAnimationFrame(step);
  // A level that slid away under a pointer that is painting would be painted from end to end.
  for (const type of ["pointerdown", "wheel"]) {
    addEventListener(type, stop, { signal: stopping.signal });
  }
  return stop;
}

/**
 * One level, as large as it fits. A long one scrolls sideways, under an overview.
 *
 * @param {object} props
 * @param {Game} props.game
 * @param {string[]} props.rows
 * @param {Child} [props.marks] drawn over the level; see marks.js
 * @param {Child} [props.cover] lies between the level and its marks
 * @param {Cell} [props.follow] a cell to keep in view. With one, the stage takes the keyboard's focus
 * @param {import("./zoom.js").Zoom} [props.zoom]
 * @param {Attributes} [props.pointer] listeners for the board, which make it one to paint on
 * @param {Child} [props.banner]
 */
export function Stage({ game, rows, marks, cover, follow, zoom, pointer, banner }) {
  const [columns, lines] = [rows[0].length, rows.length];
  const ownView = useRef(/** @type {HTMLDivElement | null} */ (null));
  const view = zoom?.view ?? ownView;
  const long = isLong(rows);
  const active = Boolean(follow) || long;
  useLayoutEffect(() => {
    if (active) {
      view.current?.focus({ preventScroll: true });
    }
  }, [active, pointer && follow]);
  useLayoutEffect(() => {
    if (view.current && follow) {
      return glide(view.current, (follow[0] + 0.5) / columns, (follow[1] + 0.5) / lines);
    }
  }, [follow?.[0], follow?.[1], pointer && follow]);

  const fine = zoom?.side ? zoom.side < 12 : !long && Math.max(columns, lines) > 48;
  const board = el(
    "div.board",
    {
      class: [long && "long", fine && "fine", pointer && "paintable", zoom?.side && "zoomed"].filter(Boolean).join(" "),
      style: { "--columns": columns, "--lines": lines, "--side": `${zoom?.side ?? 0}px` },
      ...pointer,
    },
    h(Picture, { game, rows, limit: 8192 }),
    cover,
    h("svg", { viewBox: `0 0 ${columns} ${lines}` }, marks),
  );
  const label = `The level, ${columns} by ${lines} tiles`;
  return el(
    "div.stage",
    long && h(Overview, { game, rows, view }),
    h("div", { class: "view", ref: view, tabIndex: 0, role: "img", "aria-label": label, ...zoom?.listeners }, board),
    el("div.banner", { role: "status" }, banner),
  );
}
