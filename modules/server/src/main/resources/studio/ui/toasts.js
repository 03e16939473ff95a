import { icon } from "./icons.js";
import { store } from "./store.js";
import { el } from "./view.js";

const toast = store(/** @type {{ text: string, failed: boolean } | undefined} */ (undefined));
let timer = 0;

/** Shows a message for a moment. @param {string} text */
export function say(text, failed = false) {
  toast.set({ text, failed });
  clearTimeout(timer);
  timer = setTimeout(() => toast.set(undefined), failed ? 8000 : 3000);
}

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/** Runs an action, and shows the reason if it fails. @param {() => unknown} action */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    say(messageOf(error), true);
  }
}

export function Toasts() {
  const shown = toast.use();
  return el(
    "div.toasts",
    { role: "status" },
    shown && el("p.toast", { class: shown.failed ? "failed" : "" }, icon(shown.failed ? "alert" : "check"), shown.text),
  );
}
