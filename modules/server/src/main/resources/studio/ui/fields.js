import { el } from "./view.js";

/** @type {(label: string, control: Child, hint?: string) => Child} */
const field = (label, control, hint) =>
  el("div.field", el("label", el("span", label), control), hint && el("small", hint));

/** @type {(label: string, attributes: Attributes, hint?: string) => Child} */
export const textField = (label, attributes, hint) =>
  field(label, el("input", { maxLength: 200, autocomplete: "off", ...attributes }), hint);

/** @type {(label: string, attributes: Attributes, hint?: string) => Child} */
export const numberField = (label, attributes, hint) =>
  field(label, el("input", { type: "number", min: 1, ...attributes }), hint);

/** @type {(label: string, attributes: Attributes, hint?: string) => Child} */
export const codeField = (label, attributes, hint) =>
  field(label, el("textarea", { rows: 18, spellcheck: false, ...attributes }), hint);

/** @type {(label: string, attributes: Attributes, options: [value: string, text: string][], hint?: string) => Child} */
export function selectField(label, attributes, options, hint) {
  const items = options.map(([value, text]) => el("option", { key: value, value }, text));
  return field(label, el("select", { "aria-label": label, ...attributes }, items), hint);
}

/**
 * Radio buttons drawn as cards.
 *
 * @param {string} legend
 * @param {{ name: string, value: string, onChange?: (value: string) => void }} group `value` is chosen at first
 * @param {[value: string, title: string, hint: string][]} options
 */
export function choiceField(legend, { name, value: first, onChange }, options) {
  const cards = options.map(([value, title, hint]) =>
    el(
      "label.choice",
      { key: value },
      el("input", { type: "radio", name, value, defaultChecked: value === first, onChange: () => onChange?.(value) }),
      el("strong", title),
      el("small", hint),
    ),
  );
  return el("fieldset", el("legend", legend), el("div.choices", cards));
}
