import { Curves } from "../../charts/curves.js";
import { figures, panel, table } from "../../ui/layout.js";
import { el, h } from "../../ui/view.js";
import { count, number, percent, shortIds } from "../../ui/words.js";

/** @typedef {[label: string, read: (round: Evaluation) => number | null]} Measure */

/** @type {(part: number, whole: number) => number | null} */
const share = (part, whole) => (whole > 0 ? part / whole : null);

/** @type {(name: keyof Counts) => Measure[1]} */
const ofAttempts =
  (name) =>
  ({ counts }) =>
    share(counts[name], counts.generated);

/** @type {Measure[]} */
const QUALITY = [
  ["Playable", ofAttempts("playableFirstTry")],
  ["Playable and new", ofAttempts("playableAndNovelFirstTry")],
  ["Distinct", ofAttempts("distinct")],
  ["Repaired", ofAttempts("repaired")],
];

/** @type {Measure[]} */
const TASTE = [
  ["Accepted", ({ accepted, rejected }) => share(accepted, accepted + rejected)],
  ["Reviewers agree", ({ agreement }) => agreement ?? null],
];

/** Curves by round, without those that have no value. @type {(rounds: Evaluation[], measures: Measure[], shares: boolean) => Child} */
export function chart(rounds, measures, shares) {
  const curves = measures
    .map(([label, read]) => ({ label, values: rounds.map(read) }))
    .filter(({ values }) => values.some((value) => value !== null));
  return curves.length
    ? h(Curves, { rounds: rounds.map(({ round }) => round), curves, shares })
    : el("p.placeholder", "The chart starts with the first round's levels.");
}

/** @type {(rounds: Evaluation[], actions?: Child) => Child} */
export const qualityPanel = (rounds, actions) =>
  panel(
    { title: "Is the model getting better?", lead: "Shares of its attempts, as it made them, by round.", actions },
    chart(rounds, QUALITY, true),
  );

/** @type {(job: Job, rounds: Evaluation[]) => Child} */
export function tastePanel(job, rounds) {
  const unseen = job.review === "sampled" ? " Those that nobody saw count as accepted." : "";
  const lead = `The share of levels that were accepted, by round.${unseen}`;
  return panel({ title: "Is it learning your taste?", lead }, chart(rounds, TASTE, true));
}

/** @type {(job: Job, rounds: Evaluation[]) => Child} */
export function totals(job, rounds) {
  const latest = rounds.findLast(({ counts }) => counts.generated > 0);
  const attempts = rounds.reduce((sum, { counts }) => sum + counts.generated, 0);
  const agreement = rounds.findLast((round) => round.agreement !== undefined)?.agreement;
  const when = latest?.round ? `in round ${latest.round}` : "of all attempts";
  /** @type {[string, string, string][]} */
  const items = [
    ["Accepted", number(job.accepted), job.review === "auto" ? "automatically" : `${number(job.rejected)} rejected`],
    [
      "Attempts",
      number(attempts),
      `${count(
        rounds.reduce((sum, { counts }) => sum + counts.repaired, 0),
        "level",
      )} repaired`,
    ],
    ["Playable first try", percent(latest && QUALITY[0][1](latest)), when],
    ["Playable and new", percent(latest && QUALITY[1][1](latest)), when],
  ];
  return figures(
    agreement === undefined ? items : [...items, ["Reviewers agree", percent(agreement), "of pairs of decisions"]],
  );
}

/** The curves' values, to read and copy. @param {Evaluation[]} rounds */
export function roundsTable(rounds) {
  const measures = [...QUALITY, ...TASTE];
  return table(
    ["Round", "Model", "Attempts", ...measures.map(([label]) => label)],
    rounds.map((round) => [
      round.round || "–",
      el("code", shortIds(round.model)),
      number(round.counts.generated),
      ...measures.map(([, read]) => percent(read(round))),
    ]),
  );
}
