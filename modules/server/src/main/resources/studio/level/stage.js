import { el, h, useLayoutEffect, useRef } from "../ui/view.js";
import { isLong } from "./grid.js";
import { Overview } from "./overview.js";
import { Picture } from "./picture.js";

/**
 * Scrolls a point, given as a share of the width, to the middle. Gives back a function that stops it.
 *
 * @type {(view: HTMLElement, share: number) => () => void}
 */
function glide(view, share) {
  const step = () => {
    const before = view.scrollLeft;
    view.scrollLeft += (share * view.scrollWidth - view.clientWidth / 2 - before) / 6;
    frame = view.scrollLeft === before ? 0 : requestAnimationFrame(step);
  };
  let frame = requestAnimationFrame(step);
  return () => cancelAnimationFrame(frame);
}

/**
 * One level, as large as it fits. A long one scrolls sideways, under an overview.
 *
 * @param {object} props
 * @param {Game} props.game
 * @param {string[]} props.rows
 * @param {Child} [props.marks] drawn over the level; see marks.js
 * @param {Cell} [props.follow] a cell to keep in view. With one, the stage takes the keyboard's focus
 * @param {(cell: Cell, dragged: boolean) => void} [props.onPress]
 * @param {Child} [props.banner]
 */
export function Stage({ game, rows, marks, follow, onPress, banner }) {
  const [columns, lines] = [rows[0].length, rows.length];
  const view = useRef(/** @type {HTMLDivElement | null} */ (null));
  const dragging = useRef(false);
  const long = isLong(rows);
  const active = Boolean(follow) || long;
  useLayoutEffect(() => {
    if (active) {
      view.current?.focus({ preventScroll: true });
    }
  }, [active, onPress && follow]);
  useLayoutEffect(() => {
    if (view.current && follow) {
      // A level that slid away under a pointer that is painting would be painted from end to end.
      return view.current.matches(":active") ? undefined : glide(view.current, (follow[0] + 0.5) / columns);
    }
  }, [follow?.[0], follow?.[1]]);

  /** @param {import("preact").TargetedPointerEvent<HTMLElement>} event */
  const press = (event) => {
    const box = event.currentTarget.getBoundingClientRect();
    const x = Math.floor(((event.clientX - box.left) / box.width) * columns);
    const y = Math.floor(((event.clientY - box.top) / box.height) * lines);
    if (event.buttons === 1 && rows[y]?.[x]) {
      onPress?.([x, y], event.type === "pointermove" && dragging.current);
      dragging.current = true;
    }
  };
  const board = el(
    "div.board",
    {
      class: `${long ? "long" : columns > 48 ? "fine" : ""} ${onPress ? "paintable" : ""}`,
      style: { "--columns": columns, "--lines": lines },
      onPointerDown: press,
      onPointerMove: press,
      onPointerLeave: () => {
        dragging.current = false;
      },
    },
    h(Picture, { game, rows, limit: 8192 }),
    h("svg", { viewBox: `0 0 ${columns} ${lines}` }, marks),
  );
  const label = `The level, ${columns} by ${lines} tiles`;
  return el(
    "div.stage",
    long && h(Overview, { game, rows, view }),
    h("div", { class: "view", ref: view, tabIndex: 0, role: "img", "aria-label": label }, board),
    el("div.banner", { role: "status" }, banner),
  );
}
