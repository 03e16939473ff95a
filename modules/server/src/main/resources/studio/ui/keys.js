import { createContext, useContext, useLatest, useLayoutEffect } from "./view.js";

/** While a dialog is open, only the keys of components inside it work. */
export const InDialog = createContext(false);

/** Keys that act again while they are held. Holding any other must not, say, accept a whole queue. */
const REPEATING = /^(Arrow\w+|z|y)$/;

/** @param {KeyboardEvent} event */
function belongsToBrowser(event) {
  const target = event.target instanceof Element ? event.target : document.body;
  const presses = (event.key === " " || event.key === "Enter") && target.matches("button, a, summary");
  return presses || event.altKey || target.matches("input:not([type=range]), textarea, select");
}

/** What stands for the usual keys to undo and redo. */
const SYNONYMS = new Map([
  ["Ctrl+z", "z"],
  ["Ctrl+y", "y"],
  ["Ctrl+Shift+z", "y"],
]);

/** @param {KeyboardEvent} event */
function nameOf({ key, ctrlKey, metaKey, shiftKey }) {
  const plain = key?.length === 1 ? key.toLowerCase() : key;
  const name = ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}${plain}` : plain;
  return SYNONYMS.get(name) ?? name;
}

/**
 * Binds keys while the component is shown. Letters are given in lower case, other keys by `KeyboardEvent.key`.
 * "Ctrl+c" also stands for the Command key.
 *
 * @param {Record<string, (() => unknown) | false | undefined>} bindings
 */
export function useKeys(bindings) {
  const latest = useLatest(bindings);
  const inDialog = useContext(InDialog);
  useLayoutEffect(() => {
    /** @param {KeyboardEvent} event */
    const listener = (event) => {
      const key = nameOf(event);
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
