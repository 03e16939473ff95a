import { textField } from "../../ui/fields.js";
import { ask } from "../../ui/form.js";
import { el } from "../../ui/view.js";

const USUAL = ["Too easy", "Too hard", "Too like another", "Dull layout"];

/** Asks why a level is rejected. Enter alone gives no reason. @param {(reason?: string) => Promise<unknown>} reject */
export function askForReason(reject) {
  const chips = USUAL.map((reason) =>
    el(
      "button.button.small",
      {
        type: "button",
        onClick: ({ currentTarget: { form } }) => {
          /** @type {HTMLInputElement} */ (form?.elements.namedItem("reason")).value = reason;
          form?.requestSubmit();
        },
      },
      reason,
    ),
  );
  ask(
    "Reject this level",
    { label: "Reject", look: "danger", action: ({ reason }) => reject(reason) },
    textField("Reason", { name: "reason", maxLength: 2000, placeholder: "Optional. Press Enter to reject" }),
    el("div.row", chips),
  );
}
