import { get, remove } from "../../api/client.js";
import { gameOf } from "../../api/games.js";
import { may, session } from "../../api/session.js";
import { SHAPE_METRICS } from "../../level/facts.js";
import { gallery } from "../../level/gallery.js";
import { button } from "../../ui/button.js";
import { ask } from "../../ui/form.js";
import { page } from "../../ui/layout.js";
import { useLoad, usePages } from "../../ui/load.js";
import { go, link } from "../../ui/router.js";
import { empty, loaded, showMore } from "../../ui/states.js";
import { el, useState } from "../../ui/view.js";
import { newJob } from "../jobs/new-job.js";
import { mayChange, sharingBadge, sharingButtons } from "../sharing.js";
import { exportLevels } from "./export.js";
import { filterOf, filters } from "./filters.js";
import { summary } from "./list.js";

/** @param {Collection} collection */
const askToDelete = ({ id, name }) =>
  ask(
    "Delete these levels",
    { label: "Delete", look: "danger", action: () => remove(`collections/${id}`).then(() => go("library")) },
    el("p", `“${name}” will be gone for good. Jobs that started from it keep their own copy.`),
  );

/** One collection's gallery. @param {{ id: string }} props */
export function CollectionPage({ id }) {
  const [bounds, setBounds] = useState(/** @type {import("./filters.js").Bound[]} */ ([]));
  const filter = filterOf(bounds);
  /** @type {import("../../ui/load.js").Loading<[Collection, Game]>} */
  const about = useLoad(() => Promise.all([get(`collections/${id}`), gameOf(id)]), []);
  /** @type {import("../../ui/load.js").Pages<Level>} */
  const pages = usePages(`collections/${id}/levels`, { size: 60, filter });
  const none = filter
    ? empty(
        "library",
        "No level passes these filters",
        "Widen them, or remove one.",
        button("Clear the filters", () => setBounds([])),
      )
    : empty("library", "No levels yet", "Levels appear here once they are accepted.");

  return loaded(about, ([collection, game]) => {
    const grow = () =>
      newJob({ kind: "bootstrap", seeds: collection, name: `More like ${collection.name}`.slice(0, 200) });
    const ownJob = collection.ofJob && collection.team === session().team;
    const metrics = [...game.metrics, ...SHAPE_METRICS, ...(collection.ofJob ? ["round"] : [])];
    const actions = [
      mayChange(collection) && !collection.ofJob && button("Delete", () => askToDelete(collection)),
      sharingButtons(`collections/${id}`, collection, about.reload),
      may("designer") && button("Grow more", grow, { icon: "jobs" }),
      button("Export", () => exportLevels(collection, filter), { icon: "download", look: "primary" }),
    ];
    const lead = [summary(collection), ownJob && [" by ", el("a", { href: link("jobs", id) }, "this job")]];
    return page(
      { title: collection.name, badge: sharingBadge(collection), lead, back: "library", actions },
      filters(metrics, bounds, setBounds),
      loaded(pages, (levels) => (levels.length ? [gallery(game, levels, id), showMore(pages)] : none)),
    );
  });
}
