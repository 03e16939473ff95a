import { useLayoutEffect, useRef, useState } from "../ui/view.js";

/** The sizes of a cell to zoom through, in pixels. */
const SIDES = [2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96];

/** How far a wheel turns for one step. A touchpad sends it in many small parts. */
const NOTCH = 50;

/** @typedef {ReturnType<typeof useZoom>} Zoom */

/** Zooms and pans a stage. With no `side`, the level is as large as it fits. @param {number} columns */
export function useZoom(columns) {
  const [side, setSide] = useState(/** @type {number | undefined} */ (undefined));
  const view = useRef(/** @type {HTMLDivElement | null} */ (null));
  const own = useRef({ turned: 0, restore: () => {} }).current;
  useLayoutEffect(() => own.restore(), [side]);

  /** Zooms by a step, about a point of the window or else the middle. @type {(by: number, x?: number, y?: number) => void} */
  const step = (by, x, y) => {
    const element = /** @type {HTMLElement} */ (view.current);
    const board = () => element.children[0].getBoundingClientRect();
    const [outer, before] = [element.getBoundingClientRect(), board()];
    const [fixedX, fixedY] = [x ?? outer.x + outer.width / 2, y ?? outer.y + outer.height / 2];
    const now = before.width / columns;
    own.restore = () => {
      const after = board();
      element.scrollLeft += after.x + ((fixedX - before.x) * after.width) / before.width - fixedX;
      element.scrollTop += after.y + ((fixedY - before.y) * after.height) / before.height - fixedY;
    };
    const next = by > 0 ? SIDES.find((each) => each > now * 1.1) : SIDES.findLast((each) => each < now / 1.1);
    setSide(next ?? side);
  };

  /** @param {import("preact").TargetedWheelEvent<HTMLElement>} event */
  const onWheel = (event) => {
    const element = event.currentTarget;
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      own.turned += event.deltaY;
      if (Math.abs(own.turned) >= NOTCH) {
        step(-own.turned, event.clientX, event.clientY);
        own.turned = 0;
      }
    } else if (element.scrollHeight <= element.clientHeight && element.scrollWidth > element.clientWidth) {
      event.preventDefault();
      element.scrollLeft += event.deltaX + event.deltaY;
    }
  };

  /** @param {import("preact").TargetedPointerEvent<HTMLElement>} event */
  const onPointerMove = ({ buttons, currentTarget, movementX, movementY }) => {
    if (buttons === 4) {
      currentTarget.scrollBy(-movementX, -movementY);
    }
  };

  /** Some browsers would scroll by themselves with the middle button. @param {MouseEvent} event */
  const onMouseDown = (event) => event.button === 1 && event.preventDefault();

  return { side, view, step, fit: () => setSide(undefined), listeners: { onWheel, onPointerMove, onMouseDown } };
}
