import { useRef, useState } from "../ui/view.js";
import { sameLayers } from "./layers.js";

const MOST_STEPS = 500;

/** @typedef {ReturnType<typeof useHistory>} History */

/**
 * Layers being edited, with the steps that led to them.
 *
 * @param {() => Layers[]} first the steps to begin with
 * @param {(layers: Layers) => void} onChange told at once, before the page is drawn again
 */
export function useHistory(first, onChange) {
  const [, redraw] = useState({});
  const [start] = useState(first);
  const own = useRef({ steps: start, index: start.length - 1, stroke: /** @type {unknown} */ (undefined) }).current;
  const now = () => own.steps[own.index];
  /** @type {(index: number, stroke?: object) => void} */
  const goTo = (index, stroke) => {
    if (own.steps[index]) {
      Object.assign(own, { index, stroke });
      onChange(now());
      redraw({});
    }
  };
  return {
    layers: now(),
    /** The layers at this moment, for code that has waited for something. */
    now,
    /**
     * @param {Partial<Layers>} change
     * @param {object} [stroke] changes in a row with the same one are one step
     */
    change(change, stroke) {
      const next = { ...now(), ...change };
      if (!sameLayers(next, now())) {
        const kept = own.steps.slice(0, stroke && stroke === own.stroke ? own.index : own.index + 1);
        own.steps = [...kept.slice(-MOST_STEPS), next];
        goTo(own.steps.length - 1, stroke);
      }
    },
    /** Changes every step, so that undoing does not take back what someone else did. @param {(layers: Layers) => Layers} change */
    rewrite(change) {
      own.steps = own.steps.map(change);
      goTo(own.index);
    },
    undo: own.index > 0 ? () => goTo(own.index - 1) : undefined,
    redo: own.index < own.steps.length - 1 ? () => goTo(own.index + 1) : undefined,
  };
}
