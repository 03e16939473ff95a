import { button } from "./button.js";
import { closeDialog, openDialog } from "./dialog.js";
import { InDialog } from "./keys.js";
import { notice } from "./states.js";
import { messageOf } from "./toasts.js";
import { el, h, useContext, useLayoutEffect, useRef, useState } from "./view.js";

/**
 * @typedef {object} Submission
 * @property {string} label what its button says
 * @property {(values: Record<string, string>) => unknown} action gets the fields that were filled in
 * @property {string} [look]
 */

/** @param {Submission & { fields: Child }} props */
function Form({ label, action, look = "primary", fields }) {
  const [state, setState] = useState({ busy: false, error: "" });
  const inDialog = useContext(InDialog);
  const element = useRef(/** @type {HTMLFormElement | null} */ (null));
  // A dialog whose form had to be loaded first opened with nothing to focus.
  useLayoutEffect(() => {
    const first = element.current?.querySelector("input:checked, .field :is(input, select, textarea)");
    if (first instanceof HTMLElement && (inDialog || first.autofocus)) {
      first.focus();
    }
  }, []);
  /** @param {import("preact").TargetedSubmitEvent<HTMLFormElement>} event */
  const onSubmit = async (event) => {
    event.preventDefault();
    const entries = [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value).trim()]);
    setState({ busy: true, error: "" });
    try {
      await action(Object.fromEntries(entries.filter(([, value]) => value)));
      setState({ busy: false, error: "" });
    } catch (error) {
      setState({ busy: false, error: messageOf(error) });
    }
  };
  return h(
    "form",
    { ref: element, class: "form", onSubmit },
    fields,
    el(
      "footer",
      state.error && notice("bad", state.error),
      inDialog && button("Cancel", closeDialog),
      el("button.button", { class: look, disabled: state.busy, "aria-busy": state.busy }, label),
    ),
  );
}

/**
 * A form. If its action fails, it shows why and keeps what was typed.
 *
 * @type {(submission: Submission, ...fields: Child[]) => Child}
 */
export const form = (submission, ...fields) => h(Form, { ...submission, fields });

/**
 * A form in a dialog, which closes once the action has succeeded.
 *
 * @type {(title: string, submission: Submission, ...fields: Child[]) => void}
 */
export function ask(title, submission, ...fields) {
  /** @param {Record<string, string>} values */
  const action = async (values) => {
    await submission.action(values);
    closeDialog();
  };
  openDialog(title, form({ ...submission, action }, ...fields));
}
