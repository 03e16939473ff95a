import { hasStatus } from "../api/http.js";
import { button, linkButton } from "./button.js";
import { icon } from "./icons.js";
import { el } from "./view.js";

/** @type {(picture: import("./icons.js").IconName, title: string, text: Child, ...actions: Child[]) => Child} */
export const empty = (picture, title, text, ...actions) =>
  el("div.empty", el("span.emblem", icon(picture)), el("h2", title), el("p", text), el("div.row", ...actions));

/** @type {(tone: "bad" | "warn", ...content: Child[]) => Child} */
export const notice = (tone, ...content) =>
  el("div.notice", { class: tone, role: "alert" }, icon("alert"), el("div", ...content));

export const spinner = () => el("div.spinner", { role: "progressbar", "aria-label": "Loading" });

/**
 * Draws a value once it is loaded, or the reason why it is not.
 *
 * @template T
 * @param {import("./load.js").Loading<T>} loading
 * @param {(value: T) => Child} draw
 * @returns {Child}
 */
export function loaded({ value, error, reload }, draw) {
  if (hasStatus(error, 404)) {
    return empty("alert", "This is not here", error?.message, linkButton("Go to the start", "#/"));
  }
  if (error) {
    return empty("alert", "This could not be loaded", error.message, button("Try again", reload));
  }
  return value === undefined ? spinner() : draw(value);
}

/** @param {{ more?: () => void }} pages */
export const showMore = ({ more }) => more && el("div.more", button("Show more", more));
