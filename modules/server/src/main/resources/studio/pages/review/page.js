import { hasEnded } from "../../api/job-events.js";
import { useLiveJobs } from "../../api/live-jobs.js";
import { may } from "../../api/session.js";
import { button, linkButton } from "../../ui/button.js";
import { page } from "../../ui/layout.js";
import { link } from "../../ui/router.js";
import { empty, loaded } from "../../ui/states.js";
import { el, h } from "../../ui/view.js";
import { dotted, number } from "../../ui/words.js";
import { progress } from "../jobs/status.js";
import { Bench } from "./bench.js";
import { useQueue } from "./queue.js";

/** @type {(why: string | undefined, jobs: Job[], only: string | undefined) => Child} */
function nothingToReview(why, jobs, only) {
  if (why === "leased") {
    const text = "Other reviewers hold all the levels that are left. If one comes back, it appears here.";
    return empty("team", "The rest is with your team", text);
  }
  if (why === "working") {
    const coming = jobs.filter((job) => !hasEnded(job) && job.review !== "auto" && (!only || job.id === only));
    const cards = coming.map((job) =>
      el("a.card.coming", { href: link("jobs", job.id) }, el("strong", job.name), progress(job)),
    );
    return empty(
      "clock",
      "More levels are on their way",
      "The next one appears here as soon as it is proven playable.",
      cards,
    );
  }
  return empty(
    "check",
    "Nothing is left to review",
    only ? "This job needs nothing more from you." : "Levels appear here when a job asks for people to review them.",
    linkButton(only ? "See its levels" : "Open the library", link("library", only)),
    only ? linkButton("Review other jobs", link("review")) : may("designer") && linkButton("Start a job", link("jobs")),
  );
}

/** @param {Review} review */
const whereFrom = ({ job, jobName, round, remaining }) => [
  el("a", { href: link("jobs", job) }, jobName),
  " · ",
  dotted(round && `round ${round}`, `${number(remaining)} more to accept`),
];

/** @param {{ id?: string }} props a job, to review only its levels */
export function ReviewPage({ id }) {
  const queue = useQueue(id);
  const jobs = useLiveJobs();
  const review = queue.value?.lease?.review;
  return page(
    {
      title: "Review",
      lead: review ? whereFrom(review) : "What you accept is kept, and is what the model learns from.",
      actions: button("Undo last decision", queue.undo, { icon: "undo", shortcut: "u" }),
    },
    loaded(queue, ({ lease, why }) =>
      lease ? h(Bench, { key: lease.review.id, ...lease, decide: queue.decide }) : nothingToReview(why, jobs, id),
    ),
  );
}
