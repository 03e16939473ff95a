import { useTheme } from "../ui/theme.js";
import { el, h, useLayoutEffect, useRef } from "../ui/view.js";
import { number, percent } from "../ui/words.js";

/** @typedef {{ label: string, values: (number | null)[] }} Curve one value for each round */

/** These can be told apart on both themes. */
const COLOURS = ["#5b74f0", "#1fa187", "#e8962e", "#c765b5"];
/** Curves often lie on each other, and a dashed one lets the one below show. */
const DASHES = [[], [8, 6], [2, 5], []];
const HEIGHT = 220;

/** @type {(host: HTMLElement, curves: Curve[], shares: boolean, along: string) => import("uplot").Options} */
function options(host, curves, shares, along) {
  const { color, fontFamily } = getComputedStyle(host);
  const axis = { stroke: color, font: `12px ${fontFamily}`, ticks: { show: false } };
  const show = shares ? percent : number;
  return {
    width: host.clientWidth,
    height: HEIGHT,
    padding: [10, 12, 0, 0],
    legend: { markers: { width: 5 } },
    cursor: { y: false, drag: { x: false, y: false } },
    scales: {
      x: { time: false, range: (_, low, high) => [low - 0.25, Math.max(high, low + 1) + 0.25] },
      y: { range: (_, low, high) => (shares ? [0, 1] : [Math.min(0, low), high * 1.15 || 1]) },
    },
    axes: [
      { ...axis, grid: { show: false }, size: 30, incrs: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1e3, 5e3, 1e4, 1e5] },
      { ...axis, grid: { stroke: "#8886", width: 0.5 }, size: 48, values: (_, ticks) => ticks.map(show) },
    ],
    series: [
      { label: along },
      ...curves.map(({ label }, i) => ({
        label,
        stroke: COLOURS[i],
        width: 2,
        dash: DASHES[i].map((length) => length * devicePixelRatio),
        points: { show: along === "Round" || undefined, size: i === 0 ? 9 : 6, fill: COLOURS[i] },
        /** With no pointer on the chart, the legend shows the newest values. @type {import("uplot").Series.Value} */
        value: (plot, value, series, index) => {
          const shown = index === null ? [...plot.data[series]].findLast((each) => each !== null) : value;
          return typeof shown === "number" ? show(shown) : "–";
        },
      })),
    ],
  };
}

/** @param {{ rounds: number[], curves: Curve[], shares?: boolean, along?: string }} props `shares` draws values as 0 to 100% */
export function Curves({ rounds, curves, shares = false, along = "Round" }) {
  const host = useRef(/** @type {HTMLDivElement | null} */ (null));
  const plot = useRef(/** @type {import("uplot") | null} */ (null));
  /** @type {import("uplot").AlignedData} */
  const data = [rounds, ...curves.map((curve) => curve.values)];
  useLayoutEffect(() => {
    const element = /** @type {HTMLElement} */ (host.current);
    const made = new uPlot(options(element, curves, shares, along), data, element);
    const resizing = new ResizeObserver(() => made.setSize({ width: element.clientWidth, height: HEIGHT }));
    resizing.observe(element);
    plot.current = made;
    return () => {
      resizing.disconnect();
      made.destroy();
    };
  }, [useTheme(), curves.map((curve) => curve.label).join()]);
  useLayoutEffect(() => plot.current?.setData(data), [JSON.stringify(data)]);
  const label = `${curves.map((curve) => curve.label).join(", ")}, for ${along.toLowerCase()}s ${rounds[0]} to ${rounds.at(-1)}`;
  return el("div.curves", { role: "img", "aria-label": label }, h("div", { ref: host }));
}
