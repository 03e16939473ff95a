import { get } from "../../api/client.js";
import { Curves } from "../../charts/curves.js";
import { panel } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { el, h } from "../../ui/view.js";

/** @typedef {{ figure: "goal" | "reward" | "loss", label: string, title: string, lead: string }} Chart */

/** An agent's loss says little of how well it does. @type {Chart[]} */
const AGENT = [
  {
    figure: "goal",
    label: "Reach the goal",
    title: "Does it reach the goal?",
    lead: "The share of training episodes, by update. Some are given harder targets than the game's.",
  },
  {
    figure: "reward",
    label: "Reward",
    title: "How much does it improve a map?",
    lead: "An episode's mean reward by the game's rules, by update.",
  },
];

/** @type {Chart[]} */
const IMITATOR = [
  { figure: "loss", label: "Loss", title: "Is it learning?", lead: "The loss, by update. Lower is better." },
];

/** The curves of a job's newest training run, live. @param {{ job: Job }} props */
export function TrainingCurves({ job }) {
  const { value } = useLoad(
    () => /** @type {Promise<Page<CurvePoint>>} */ (get(`jobs/${job.id}/curve`)),
    [job.id, job.state, job.training?.step],
  );
  const points = value?.items ?? [];
  /** @param {Chart} chart */
  const draw = ({ figure, label, title, lead }) =>
    panel(
      { title, lead },
      h(Curves, {
        rounds: points.map(({ step }) => step),
        curves: [{ label, values: points.map((point) => point[figure] ?? null) }],
        shares: figure === "goal",
        along: "Update",
      }),
    );
  return points.length > 0 && el("div.pair.roomy", (points[0].goal === undefined ? IMITATOR : AGENT).map(draw));
}
