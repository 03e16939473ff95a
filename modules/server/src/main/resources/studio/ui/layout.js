import { icon } from "./icons.js";
import { link } from "./router.js";
import { el, h, useEffect } from "./view.js";
import { capital } from "./words.js";

/** @typedef {{ title: string, lead?: Child, badge?: Child, back?: string, actions?: Child }} Heading */

/** @param {Heading} props */
function Header({ title, lead, badge, back, actions }) {
  useEffect(() => {
    document.title = `${title} · Tilewright`;
  }, [title]);
  return el(
    "header.page-header",
    el(
      "div",
      back && el("a.back", { href: link(back) }, icon("left"), capital(back)),
      el("div.row", el("h1", title), badge),
      lead && el("p.muted", lead),
    ),
    actions && el("div.row", actions),
  );
}

/** @type {(heading: Heading, ...content: Child[]) => Child} */
export const page = (heading, ...content) => el("div.page", h(Header, heading), ...content);

/** @type {(heading: { title: string, lead?: Child, actions?: Child }, ...content: Child[]) => Child} */
export const panel = ({ title, lead, actions }, ...content) =>
  el(
    "section.panel",
    { "aria-label": title },
    el("header", el("div", el("h2", title), lead && el("p.muted", lead)), actions && el("div.row", actions)),
    ...content,
  );

/** @type {(text: string, tone?: string) => Child} */
export const badge = (text, tone) => el("span.badge", { class: tone }, text);

/** @type {(headings: string[], rows: Child[][]) => Child} */
export function table(headings, rows) {
  const head = headings.map((heading) => el(heading ? "th" : "td", heading));
  const body = rows.map((cells) =>
    el("tr", ...cells.map((cell, i) => el("td", { "data-heading": headings[i] }, cell))),
  );
  return el("div.table", el("table", el("thead", el("tr", head)), el("tbody", body)));
}

/** Names beside their values. @param {([name: string, value: Child] | false | undefined)[]} pairs */
export const facts = (pairs) =>
  el("dl.facts", ...pairs.map((pair) => pair && el("div", el("dt", pair[0]), el("dd", pair[1]))));

/** A row of large figures. @param {[name: string, value: string, hint?: string][]} items */
export const figures = (items) =>
  el(
    "dl.figures",
    items.map(([name, value, hint]) => el("div", el("dt", name), el("dd", value), hint && el("dd.hint", hint))),
  );

/** @type {(share: number, label: string) => Child} */
export const progressBar = (share, label) =>
  el(
    "div.progress",
    { role: "progressbar", "aria-label": label, "aria-valuenow": Math.round(share * 100) },
    el("div", { style: { width: `${Math.min(1, share) * 100}%` } }),
  );
