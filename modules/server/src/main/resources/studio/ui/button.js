import { icon } from "./icons.js";
import { useKeys } from "./keys.js";
import { attempt } from "./toasts.js";
import { el, h } from "./view.js";

/**
 * @typedef {object} Options
 * @property {import("./icons.js").IconName} [icon]
 * @property {string} [look] classes, such as "primary", "quiet" or "small"
 * @property {string} [shortcut] a key that presses it, which is shown on it
 * @property {boolean} [iconOnly]
 * @property {boolean} [pressed]
 * @property {boolean} [disabled]
 */

/** @param {string} key */
const keyName = (key) => (key.length === 1 ? key.toUpperCase() : key.replace("Escape", "Esc"));

/** @param {Options & { label: string, action: () => unknown }} props */
function Button({ label, action, look, shortcut, iconOnly, pressed, disabled, icon: name }) {
  const press = () => attempt(action);
  useKeys(shortcut && !disabled ? { [shortcut]: press } : {});
  return el(
    "button.button",
    {
      type: "button",
      class: iconOnly ? `${look ?? "quiet"} square` : look,
      title: iconOnly ? label + (shortcut ? ` (${keyName(shortcut)})` : "") : undefined,
      "aria-label": iconOnly ? label : undefined,
      "aria-keyshortcuts": shortcut,
      "aria-pressed": pressed,
      disabled,
      onClick: press,
      // A click leaves the focus where it is, so that Space goes on jumping or painting.
      onMouseDown: (event) => shortcut && event.preventDefault(),
    },
    name && icon(name),
    !iconOnly && label,
    !iconOnly && shortcut && el("kbd", { "aria-hidden": true }, keyName(shortcut)),
  );
}

/**
 * A button. If its action fails, the reason is shown.
 *
 * @type {(label: string, action: () => unknown, options?: Options) => Child}
 */
export const button = (label, action, options) => h(Button, { label, action, ...options });

/** @type {(label: string, href: string, options?: Pick<Options, "icon" | "look">) => Child} */
export const linkButton = (label, href, options) =>
  el("a.button", { href, class: options?.look }, options?.icon && icon(options.icon), label);
