import { numberField, textField } from "../../ui/fields.js";
import { el } from "../../ui/view.js";

/** @type {(name: string, width: number, height: number) => Child} */
export const nameAndSize = (name, width, height) => [
  textField("Name", {
    name: "name",
    defaultValue: name,
    required: true,
    onFocus: (event) => event.currentTarget.select(),
  }),
  el(
    "div.pair.halves",
    numberField("Width", { name: "width", defaultValue: `${width}`, max: 4096, required: true }),
    numberField("Height", { name: "height", defaultValue: `${height}`, max: 4096, required: true }),
  ),
];
