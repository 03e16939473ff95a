import { byInterest } from "../../level/facts.js";
import { button } from "../../ui/button.js";
import { numberField, selectField } from "../../ui/fields.js";
import { form } from "../../ui/form.js";
import { icon } from "../../ui/icons.js";
import { el } from "../../ui/view.js";
import { spelled } from "../../ui/words.js";

/** @typedef {{ metric: string, low?: string, high?: string }} Bound */

/** The API's filter, such as "moves=30..,crates=2..3". @param {Bound[]} bounds */
export const filterOf = (bounds) =>
  bounds.map(({ metric, low = "", high = "" }) => `${metric}=${low}..${high}`).join(",");

/** @param {Bound} bound */
const inWords = ({ metric, low, high }) =>
  `${spelled(metric)} ${!high ? `${low} or more` : !low ? `up to ${high}` : low === high ? low : `${low} to ${high}`}`;

/** @type {(metrics: string[], bounds: Bound[], onChange: (bounds: Bound[]) => void) => Child} */
export function filters(metrics, bounds, onChange) {
  /** @param {string} metric */
  const without = (metric) => bounds.filter((bound) => bound.metric !== metric);
  /** @param {Record<string, string>} values */
  const add = ({ metric, low, high }) => {
    if (Number(low) > Number(high)) {
      throw new Error(`No level can have at least ${low} and at most ${high}. Swap the two.`);
    }
    onChange(low || high ? [...without(metric), { metric, low, high }] : without(metric));
  };
  const chips = bounds.map((bound) =>
    el(
      "button.button.small.chip",
      { title: "Remove this filter", onClick: () => onChange(without(bound.metric)) },
      inWords(bound),
      icon("cross"),
    ),
  );
  return el(
    "div.filters",
    form(
      { label: "Filter", look: "", action: add },
      selectField(
        "Metric",
        { name: "metric" },
        byInterest(metrics).map((name) => [name, spelled(name)]),
      ),
      numberField("At least", { name: "low", min: 0 }),
      numberField("At most", { name: "high", min: 0 }),
    ),
    el("div.row", chips, bounds.length > 1 && button("Clear all", () => onChange([]), { look: "small quiet" })),
  );
}
