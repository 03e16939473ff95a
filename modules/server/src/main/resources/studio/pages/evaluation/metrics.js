import { histogram, legend } from "../../charts/histogram.js";
import { byInterest } from "../../level/facts.js";
import { selectField } from "../../ui/fields.js";
import { panel } from "../../ui/layout.js";
import { el, useState } from "../../ui/view.js";
import { spelled } from "../../ui/words.js";
import { chart } from "./figures.js";

/** The metrics that were measured, without those that never vary or only repeat another. @param {Evaluation[]} rounds */
export function varyingMetrics(rounds) {
  const names = byInterest([...new Set(rounds.flatMap(({ histograms }) => Object.keys(histograms)))]);
  const spreads = names.map((name) => rounds.map(({ histograms }) => histograms[name] ?? {}));
  const prints = spreads.map((spread) => JSON.stringify(spread));
  return names.filter((_, i) => new Set(spreads[i].flatMap(Object.keys)).size > 1 && prints.indexOf(prints[i]) === i);
}

/** @type {(label: string, metrics: string[], value: string, onChange: (metric: string) => void) => Child} */
export const metricMenu = (label, metrics, value, onChange) =>
  selectField(
    label,
    { value, onChange: (event) => onChange(event.currentTarget.value) },
    metrics.map((name) => [name, spelled(name)]),
  );

/** @type {(counts: Record<string, number> | undefined, share: number) => number | null} */
function quantile(counts = {}, share) {
  const values = Object.keys(counts)
    .map(Number)
    .sort((a, b) => a - b);
  let left = share * values.reduce((sum, value) => sum + counts[value], 0);
  for (const value of values) {
    left -= counts[value];
    if (left <= 0) {
      return value;
    }
  }
  return null;
}

/** How one metric moves from round to round. @param {{ rounds: Evaluation[], metrics: string[] }} props */
export function Trend({ rounds, metrics }) {
  const [metric, setMetric] = useState(metrics[0]);
  /** @type {(label: string, share: number) => import("./figures.js").Measure} */
  const measure = (label, share) => [label, ({ histograms }) => quantile(histograms[metric], share)];
  return panel(
    {
      title: "How are the levels changing?",
      lead: "Of the levels passed on to review.",
      actions: metricMenu("Metric", metrics, metric, setMetric),
    },
    chart(rounds, [measure("Median", 0.5), measure("Top tenth", 0.9), measure("Bottom tenth", 0.1)], false),
  );
}

/** Each metric's spread in the latest round, beside the first. @type {(rounds: Evaluation[], metrics: string[]) => Child} */
export function histograms(rounds, metrics) {
  const measured = rounds.filter((round) => Object.keys(round.histograms).length > 0);
  const shown = measured.filter((_, i) => i === 0 || i === measured.length - 1);
  const samples = shown.map((round, i) => ({
    label: round.round ? `Round ${round.round}` : "All levels",
    look: i < shown.length - 1 ? "earlier" : "latest",
    histograms: round.histograms,
  }));
  const charts = metrics
    .filter((metric) => shown.some((round) => round.histograms[metric]))
    .map((metric) =>
      histogram(
        spelled(metric),
        samples.map((sample) => ({ ...sample, counts: sample.histograms[metric] ?? {} })),
      ),
    );
  return panel(
    { title: "What are the levels like?", lead: "How often each value of a metric occurs.", actions: legend(samples) },
    el("div.cards", charts),
  );
}
