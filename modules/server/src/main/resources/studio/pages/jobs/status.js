import { hasEnded } from "../../api/job-events.js";
import { badge, progressBar } from "../../ui/layout.js";
import { el } from "../../ui/view.js";
import { ago, count, dotted, number, percent, shortIds } from "../../ui/words.js";

const KINDS = { bootstrap: "Grow", generate: "Generate", train: "Train" };
const STATES = {
  queued: ["Queued", ""],
  running: ["Running", "live"],
  reviewing: ["Needs review", "warn"],
  done: ["Done", "good"],
  failed: ["Failed", "bad"],
  cancelled: ["Cancelled", ""],
};

/** @param {Job} job */
export const stateBadge = ({ state }) => badge(STATES[state][0], STATES[state][1]);

/** @param {Job} job */
export const byline = (job) =>
  dotted(
    KINDS[job.kind],
    job.game,
    job.kind === "generate" && shortIds(job.model ?? ""),
    `${job.createdBy}, ${ago(job.createdAt)}`,
  );

/** How many levels wait for people. @param {Job} job */
export const waitingIn = (job) => (hasEnded(job) ? 0 : job.reviewing);

/** @param {Job} job */
function activity(job) {
  if (job.kind === "train" && hasEnded(job)) {
    return job.state === "done" ? "The model is ready" : "Training stopped";
  }
  if (hasEnded(job)) {
    return `${count(job.accepted, "level")} accepted`;
  }
  if (job.training) {
    const { fraction, step, loss } = job.training;
    const detail = job.kind === "train" && step > 0 && `step ${number(step)}, loss ${Number(loss).toFixed(3)}`;
    return dotted(`Learning, ${percent(fraction)}`, detail);
  }
  if (job.state === "queued" || job.kind === "train") {
    return "Getting ready";
  }
  const accepted = `${number(job.acceptedInRound ?? job.accepted)} of ${number(job.count)} accepted`;
  return dotted(accepted, job.reviewing > 0 && `${number(job.reviewing)} to review`);
}

/** While a model learns, the share is that of its training. @param {Job} job */
function shareDone({ state, kind, training, round = 1, rounds = 1, acceptedInRound = 0, accepted, count }) {
  if (state === "done" || kind === "train" || training) {
    return state === "done" ? 1 : (training?.fraction ?? 0);
  }
  return kind === "generate" ? accepted / count : (Math.max(0, round - 1) + acceptedInRound / count) / rounds;
}

/** What a job is doing, in words and as a bar. @param {Job} job */
export const progress = (job) =>
  el(
    "div.job-progress",
    { class: job.training ? "learning" : job.state },
    progressBar(shareDone(job), `Progress of ${job.name}`),
    el("small", dotted(job.round && !hasEnded(job) && `Round ${job.round} of ${job.rounds}`, activity(job))),
  );
