import { act } from "../../api/client.js";
import { hasEnded, useJob } from "../../api/job-events.js";
import { may } from "../../api/session.js";
import { button, linkButton } from "../../ui/button.js";
import { numberField } from "../../ui/fields.js";
import { ask } from "../../ui/form.js";
import { page, panel } from "../../ui/layout.js";
import { link } from "../../ui/router.js";
import { loaded, notice } from "../../ui/states.js";
import { el, h } from "../../ui/view.js";
import { count } from "../../ui/words.js";
import { qualityPanel, totals } from "../evaluation/figures.js";
import { exportLevels } from "../library/export.js";
import { Decisions } from "./decisions.js";
import { inFormWords } from "./job-fields.js";
import { NewestLevels } from "./newest-levels.js";
import { phases } from "./phases.js";
import { byline, progress, stateBadge, waitingIn } from "./status.js";
import { TrainingCurves } from "./training-curves.js";

/** @type {(job: Job, watchAgain: () => void) => Child} */
function controls(job, watchAgain) {
  /** @param {number} [rounds] */
  const resume = (rounds) => act(`jobs/${job.id}/resume`, { rounds }).then(watchAgain);
  const extend = () =>
    ask(
      "Grow further",
      { label: "Go on", action: ({ more }) => resume((job.rounds ?? 0) + Number(more)) },
      numberField("More rounds", { name: "more", defaultValue: "3", required: true }),
    );
  if (!hasEnded(job)) {
    return button("Cancel job", () => act(`jobs/${job.id}/cancel`));
  }
  if (job.state !== "done") {
    return button("Resume", () => resume(), { icon: "play", look: "primary" });
  }
  return job.kind === "bootstrap" && button("Grow further", extend, { icon: "plus" });
}

/** @type {(job: Job, watchAgain: () => void) => Child} */
const actions = (job, watchAgain) => [
  may("designer") && controls(job, watchAgain),
  job.trainedModel && linkButton("Model", link("models", job.trainedModel), { icon: "models" }),
  job.accepted > 0 && button("Export", () => exportLevels(job), { icon: "download" }),
  may("reviewer") &&
    waitingIn(job) > 0 &&
    linkButton(`Review ${count(job.reviewing, "level")}`, link("review", job.id), { icon: "review", look: "primary" }),
];

/** One job, live. @param {{ id: string }} props */
export function JobPage({ id }) {
  const watched = useJob(id);
  return loaded(watched, ({ job, rounds }) =>
    page(
      {
        title: job.name,
        badge: stateBadge(job),
        lead: byline(job),
        back: "jobs",
        actions: actions(job, watched.reload),
      },
      job.message && notice(job.state === "failed" ? "bad" : "warn", inFormWords(job.message)),
      (!hasEnded(job) || job.kind === "train") &&
        panel({ title: "Progress" }, !hasEnded(job) && phases(job), progress(job)),
      job.kind === "train" && h(TrainingCurves, { job }),
      job.kind !== "train" && [
        totals(job, rounds),
        h(NewestLevels, { job }),
        el(
          "div.pair.roomy",
          job.kind === "bootstrap" &&
            qualityPanel(rounds, linkButton("All figures", link("evaluation", id), { look: "small" })),
          job.review !== "auto" && h(Decisions, { job }),
        ),
      ],
    ),
  );
}
