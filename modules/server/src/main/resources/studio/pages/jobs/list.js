import { useLiveJobs } from "../../api/live-jobs.js";
import { may } from "../../api/session.js";
import { Preview } from "../../level/gallery.js";
import { button } from "../../ui/button.js";
import { page } from "../../ui/layout.js";
import { usePages } from "../../ui/load.js";
import { link } from "../../ui/router.js";
import { empty, loaded, showMore } from "../../ui/states.js";
import { el, h } from "../../ui/view.js";
import { stem } from "../../ui/words.js";
import { DropZone } from "../library/drop-zone.js";
import { uploadLevels } from "../library/upload.js";
import { newJob } from "./new-job.js";
import { byline, progress, stateBadge } from "./status.js";

/** @param {Job} job */
const card = (job) =>
  el(
    "a.card.job-card",
    { key: job.id, href: link("jobs", job.id) },
    el("div", el("div.row", el("h2", job.name), stateBadge(job)), el("small", byline(job))),
    progress(job),
    h(Preview, { id: job.id, levels: job.accepted, most: 3 }),
  );

/** @param {File} file */
const growFrom = (file) => uploadLevels(file, (seeds) => newJob({ kind: "bootstrap", seeds, name: stem(file.name) }));

export function JobsPage() {
  /** @type {import("../../ui/load.js").Pages<Job>} */
  const pages = usePages("jobs");
  const live = useLiveJobs();
  const designer = may("designer");
  /** @param {Job[]} listed */
  const list = (listed) => {
    const jobs = [...live, ...listed.filter((job) => !live.some(({ id }) => id === job.id))];
    if (jobs.length > 0) {
      return [el("div.stack", jobs.map(card)), showMore(pages)];
    }
    return designer ? howItGoes() : empty("jobs", "No jobs yet", "A designer of your team can start one.");
  };
  return page(
    {
      title: "Jobs",
      lead: "Turn a few levels, or just a game's rules, into many that are proven playable.",
      actions:
        designer &&
        button("New job", () => newJob({ kind: "generate" }), { icon: "plus", look: "primary", shortcut: "n" }),
    },
    designer && h(DropZone, { title: "Drop a file of your levels to grow more like them", onFile: growFrom }),
    loaded(pages, list),
  );
}

const howItGoes = () =>
  el(
    "ol.steps-guide",
    el(
      "li",
      el("h2", "Show it your levels"),
      el("p", "A dozen is enough. With none, New job starts from a game's rules."),
    ),
    el(
      "li",
      el("h2", "Review what comes back"),
      el("p", "Each new level has been solved. Play it, fix it, keep it or not."),
    ),
    el(
      "li",
      el("h2", "Watch it learn your taste"),
      el("p", "Every round learns from what you kept. Export whenever you like."),
    ),
  );
