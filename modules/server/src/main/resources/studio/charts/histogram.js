import { el } from "../ui/view.js";
import { percent } from "../ui/words.js";
import { binsOf } from "./bins.js";

/** @typedef {{ label: string, look: string, counts: Record<string, number> }} Sample how many levels have each value */

/** @param {{ label: string, look: string }[]} entries */
export const legend = (entries) =>
  el(
    "div.legend",
    entries.map(({ label, look }) => el("span", el("i", { class: look }), label)),
  );

/** Bars side by side, each sample as shares of its own total. @type {(title: string, samples: Sample[]) => Child} */
export function histogram(title, samples) {
  const bins = binsOf(
    samples.flatMap((sample) => Object.keys(sample.counts).map(Number)),
    14,
  );
  const shares = samples.map(({ counts }) => {
    const total = Object.values(counts).reduce((a, b) => a + b, 0);
    const binned = Array(bins.count).fill(0);
    for (const [value, levels] of Object.entries(counts)) {
      binned[bins.indexOf(Number(value))] += levels / total;
    }
    return binned;
  });
  const top = Math.max(...shares.flat());
  const columns = bins.ticks.map((tick, bin) => {
    const bars = samples.map(({ label, look }, i) =>
      el("i", {
        class: look,
        title: `${label}: ${percent(shares[i][bin])} have ${bins.label(bin)}`,
        style: { height: `${(100 * shares[i][bin]) / top}%` },
      }),
    );
    return el("div", el("div.bars", bars), el("small", tick));
  });
  return el("figure.histogram", el("figcaption", title), el("div.columns", columns));
}
