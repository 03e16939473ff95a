import { button } from "../../ui/button.js";
import { openDialog } from "../../ui/dialog.js";
import { textField } from "../../ui/fields.js";
import { el, h, useState } from "../../ui/view.js";

/** @param {{ label: string, value: string }} props */
function Secret({ label, value }) {
  const [copied, setCopied] = useState(false);
  const copy = () => navigator.clipboard.writeText(value).then(() => setCopied(true));
  return el(
    "div.secret",
    textField(label, { value, readOnly: true, maxLength: undefined, onFocus: (event) => event.currentTarget.select() }),
    // Over plain HTTP from another machine there is no clipboard; the field selects itself instead.
    isSecureContext && button(copied ? "Copied" : "Copy", copy, { look: "steady" }),
  );
}

/** Shows what the server says only once. @type {(title: string, text: string, secrets: Record<string, string>) => void} */
export function showSecrets(title, text, secrets) {
  const fields = Object.entries(secrets).map(([label, value]) => h(Secret, { label, value }));
  openDialog(title, el("div.form", el("p", text, " ", el("strong", "It is shown only this once.")), fields));
}
