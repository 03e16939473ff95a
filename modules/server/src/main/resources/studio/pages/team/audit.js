import { panel, table } from "../../ui/layout.js";
import { usePages } from "../../ui/load.js";
import { empty, loaded, showMore } from "../../ui/states.js";
import { el } from "../../ui/view.js";
import { moment, shortIds } from "../../ui/words.js";

/** @param {Audit} entry */
const row = ({ at, actor, action, subject }) => [
  el("time", moment(at)),
  actor,
  el("code", action),
  el("span", { title: subject }, shortIds(subject)),
];

export function AuditLog() {
  /** @type {import("../../ui/load.js").Pages<Audit>} */
  const pages = usePages("audit");
  return panel(
    { title: "Audit log", lead: "Who changed what, newest first." },
    loaded(pages, (entries) =>
      entries.length
        ? [table(["When", "Who", "Did", "To"], entries.map(row)), showMore(pages)]
        : empty("clock", "Nothing has happened yet", "Changes to tokens, jobs, levels and models are noted here."),
    ),
  );
}
