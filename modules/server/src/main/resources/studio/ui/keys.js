import { createContext, useContext, useLatest, useLayoutEffect } from "./view.js";

/** While a dialog is open, only the keys of components inside it work. */
export const InDialog = createContext(false);

/** Keys that act again while they are held. Holding any other must not, say, accept a whole queue. */
const REPEATING = /^(Arrow\w+|z|y)$/;

/** @param {KeyboardEvent} event */
function belongsToBrowser(event) {
  const target = event.target instanceof Element ? event.target : document.body;
  const presses = (event.key === " " || event.key === "Enter") && target.matches("button, a, summary");
  const modified = event.altKey || ((event.ctrlKey || event.metaKey) && !/^[zy]$/.test(event.key));
  return presses || modified || target.matches("input:not([type=range]), textarea, select");
}

/**
 * Binds keys while the component is shown. Letters are given in lower case, other keys by `KeyboardEvent.key`.
 *
 * @param {Record<string, (() => unknown) | false | undefined>} bindings
 */
export function useKeys(bindings) {
  const latest = useLatest(bindings);
  const inDialog = useContext(InDialog);
  useLayoutEffect(() => {
    /** @param {KeyboardEvent} event */
    const listener = (event) => {
      const key = event.key?.length === 1 ? event.key.toLowerCase() : event.key;
      const action = latest.current[key];
      const inFront = inDialog === (document.querySelector("dialog[open]") !== null);
      if (action && inFront && !event.defaultPrevented && !belongsToBrowser(event)) {
        event.preventDefault();
        if (!event.repeat || REPEATING.test(key)) {
          action();
        }
      }
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}

/**
 * Bindings for the four arrow keys.
 *
 * @param {(direction: Direction) => void} move
 */
export function arrows(move) {
  return {
    ArrowLeft: () => move("left"),
    ArrowUp: () => move("up"),
    ArrowRight: () => move("right"),
    ArrowDown: () => move("down"),
  };
}
