import { el } from "../ui/view.js";
import { count } from "../ui/words.js";
import { binsOf } from "./bins.js";

/**
 * How many levels lie at each pair of values, with a ring where there is an example.
 *
 * @param {{ levels: Point[], seeds: Point[] }} range must have a point
 * @param {string} xName
 * @param {string} yName
 */
export function heatMap({ levels, seeds }, xName, yName) {
  const all = [...levels, ...seeds];
  const across = binsOf(
    all.map((point) => point.x),
    24,
  );
  const up = binsOf(
    all.map((point) => point.y),
    14,
  );
  /** @param {Point[]} points */
  const tally = (points) => {
    const counts = up.ticks.map(() => across.ticks.map(() => 0));
    for (const point of points) {
      counts[up.indexOf(point.y)][across.indexOf(point.x)] += point.count;
    }
    return counts;
  };
  const [made, given] = [tally(levels), tally(seeds)];
  const most = Math.max(1, ...made.flat());
  /** @type {(x: number, y: number) => Child} */
  const cell = (x, y) =>
    el("i", {
      class: given[y][x] ? "seeded" : "",
      title: `${xName} ${across.label(x)}, ${yName} ${up.label(y)}: ${count(made[y][x], "level")}, ${count(given[y][x], "example")}`,
      style: { "--heat": `${made[y][x] ? 25 + 75 * Math.sqrt(made[y][x] / most) : 0}%` },
    });
  const rows = up.ticks.map((tick, y) => [el("small", tick), ...across.ticks.map((_, x) => cell(x, y))]).reverse();
  return el(
    "div.heat-map",
    { role: "img", "aria-label": `Levels by ${xName} and ${yName}` },
    el("small.y-name", yName),
    el(
      "div.cells",
      { style: { "--columns": across.count } },
      rows,
      el("span"),
      across.ticks.map((tick) => el("small.x", tick)),
    ),
    el("small.x-name", xName),
  );
}
