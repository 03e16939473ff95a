import { icon } from "../../ui/icons.js";
import { el } from "../../ui/view.js";

/** The steps of a running job's round, with the present one marked. @param {Job} job */
export function phases(job) {
  const learning = job.kind === "train" || Boolean(job.training);
  const reviewing = !learning && job.reviewing > 0;
  /** @type {(picture: import("../../ui/icons.js").IconName, title: string, text: string, now: boolean) => Child} */
  const phase = (picture, title, text, now) =>
    el(
      "li",
      { "aria-current": now ? "step" : undefined },
      el("span.emblem", icon(picture)),
      el("div", el("strong", title), el("small", text)),
    );
  return el(
    "ol.phases",
    job.kind !== "generate" && phase("models", "Learn", "The model studies your levels.", learning),
    job.kind !== "train" && phase("jobs", "Make and prove", "Each is solved, or mended.", !learning && !reviewing),
    job.kind !== "train" &&
      job.review !== "auto" &&
      phase("review", "Review", "People keep what they like.", reviewing),
  );
}
