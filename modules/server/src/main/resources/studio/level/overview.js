import { el, h, useEffect, useState } from "../ui/view.js";
import { Picture } from "./picture.js";

/**
 * The whole of a long level, with a frame round the part that is in view. Pressing it scrolls there.
 *
 * @param {{ game: Game, rows: string[], view: { current: HTMLElement | null } }} props
 */
export function Overview({ game, rows, view }) {
  const [frame, setFrame] = useState({ left: "0", width: "0" });
  useEffect(() => {
    const element = /** @type {HTMLElement} */ (view.current);
    /** @param {number} pixels */
    const share = (pixels) => `${(100 * pixels) / element.scrollWidth}%`;
    const measure = () => setFrame({ left: share(element.scrollLeft), width: share(element.clientWidth) });
    const resizing = new ResizeObserver(measure);
    resizing.observe(element);
    element.addEventListener("scroll", measure);
    return () => {
      resizing.disconnect();
      element.removeEventListener("scroll", measure);
    };
  }, [rows[0].length]);

  /** @param {import("preact").TargetedPointerEvent<HTMLElement>} event */
  const scroll = ({ buttons, clientX, currentTarget }) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    if (buttons === 1 && view.current) {
      view.current.scrollLeft = ((clientX - left) / width) * view.current.scrollWidth - view.current.clientWidth / 2;
    }
  };
  return el(
    "div.overview",
    { style: { aspectRatio: `${rows[0].length} / ${rows.length}` }, onPointerDown: scroll, onPointerMove: scroll },
    h(Picture, { game, rows, limit: 1600 }),
    el("div", { style: frame }),
  );
}
