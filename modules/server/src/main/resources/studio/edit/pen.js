import { beside, cellAt, same, symbolAt } from "../level/grid.js";
import { arrows, useKeys } from "../ui/keys.js";
import { useRef, useState } from "../ui/view.js";

/**
 * What a pen does. `begin` tells whether the stroke lasts, when a key begins it, until the key is pressed again.
 * `other` is true for the pointer's other button.
 *
 * @typedef {{ begin: (cell: Cell, other: boolean) => boolean, reach: (cell: Cell) => void }} Nib
 */

/**
 * Turns the pointer, and the arrows and Space, into strokes over a level.
 *
 * @param {string[]} rows
 * @param {Nib} [nib] with none, the keys are left to others
 */
export function usePen(rows, nib) {
  const [cursor, setCursor] = useState(cellAt(0, 0));
  /** Only the keys bring the cursor into view: the pointer is there already. */
  const [steered, setSteered] = useState(cursor);
  const own = useRef({ at: cursor, down: /** @type {"" | "pointer" | "key"} */ ("") }).current;
  /** @type {(x: number, y: number) => Cell} */
  const inside = (x, y) => [Math.max(0, Math.min(x, rows[0].length - 1)), Math.max(0, Math.min(y, rows.length - 1))];
  own.at = symbolAt(rows, own.at) ? own.at : inside(...own.at);

  /** @param {Cell} cell */
  const moveTo = (cell) => {
    if (!same(cell, own.at)) {
      own.at = cell;
      setCursor(cell);
      if (own.down) {
        nib?.reach(cell);
      }
    }
  };
  const keys = {
    ...arrows((direction) => {
      moveTo(inside(...beside(own.at, direction)));
      setSteered(own.at);
    }),
    " ": () => {
      own.down = !own.down && nib?.begin(own.at, false) ? "key" : "";
    },
  };
  useKeys(nib ? keys : {});

  /** @param {import("preact").TargetedPointerEvent<HTMLElement>} event */
  const cellUnder = ({ currentTarget, clientX, clientY }) => {
    const { left, top, width, height } = currentTarget.getBoundingClientRect();
    return inside(
      Math.floor(((clientX - left) / width) * rows[0].length),
      Math.floor(((clientY - top) / height) * rows.length),
    );
  };
  const lift = () => {
    own.down = "";
  };
  /** @type {Attributes} */
  const pointer = {
    onPointerDown(event) {
      lift();
      if (event.isPrimary && (event.button === 0 || event.button === 2)) {
        moveTo(cellUnder(event));
        event.currentTarget.setPointerCapture(event.pointerId);
        nib?.begin(own.at, event.button === 2);
        own.down = "pointer";
      }
    },
    onPointerMove: (event) => moveTo(cellUnder(event)),
    onPointerUp: lift,
    onPointerCancel: lift,
    onContextMenu: (event) => event.preventDefault(),
  };
  return { cursor: own.at, steered, pointer, lift };
}
