import { button } from "./button.js";
import { InDialog } from "./keys.js";
import { store } from "./store.js";
import { el, h, useLayoutEffect, useRef } from "./view.js";

const current = store(/** @type {Child} */ (undefined));
let opened = 0;

/** Shows a dialog, in place of any that is open. @type {(title: string, content: Child, look?: string) => void} */
export const openDialog = (title, content, look) => current.set(h(Dialog, { key: opened++, title, content, look }));

export const closeDialog = () => current.set(undefined);

addEventListener("hashchange", closeDialog);

export function Dialogs() {
  useLayoutEffect(() => closeDialog, []);
  return current.use();
}

/** @param {{ title: string, content: Child, look?: string }} props */
function Dialog({ title, content, look }) {
  const element = useRef(/** @type {HTMLDialogElement | null} */ (null));
  useLayoutEffect(() => {
    const dialog = element.current;
    dialog?.showModal();
    // Closing, rather than only removing it, hands the focus back to where it was.
    return () => dialog?.close();
  }, []);
  return h(
    "dialog",
    { ref: element, class: look, "aria-label": title, onCancel: closeDialog },
    h(
      InDialog.Provider,
      { value: true },
      el("h2", title),
      content,
      button("Close", closeDialog, { icon: "cross", iconOnly: true, look: "quiet close" }),
    ),
  );
}
