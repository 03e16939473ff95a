import { get } from "../../api/client.js";
import { heatMap } from "../../charts/heat-map.js";
import { legend } from "../../charts/histogram.js";
import { panel } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { loaded } from "../../ui/states.js";
import { el, useState } from "../../ui/view.js";
import { spelled } from "../../ui/words.js";
import { metricMenu } from "./metrics.js";

const KEY = [
  { label: "Accepted levels", look: "latest" },
  { label: "Your examples", look: "seeded" },
];

/** Where the accepted levels lie on two metrics. @param {{ job: Job, metrics: string[] }} props */
export function ExpressiveRange({ job, metrics }) {
  const [x, setX] = useState(metrics[0]);
  const [y, setY] = useState(metrics[1]);
  // It is counted again each time the job has grown by a tenth, and not for every level.
  const growth = Math.ceil(Math.log1p(job.accepted) / Math.log(1.1));
  const range = useLoad(async () => {
    /** @type {{ levels: Point[], seeds?: Point[] }} */
    const { levels, seeds = [] } = await get(`collections/${job.id}/range`, { x, y });
    return { levels, seeds, names: [spelled(x), spelled(y)] };
  }, [x, y, growth, job.state]);
  return panel(
    {
      title: "Expressive range",
      lead: "A wide spread means varied levels.",
      actions: [metricMenu("Across", metrics, x, setX), metricMenu("Up", metrics, y, setY)],
    },
    loaded(range, ({ levels, seeds, names }) =>
      levels.length + seeds.length > 0
        ? [heatMap({ levels, seeds }, names[0], names[1]), legend(seeds.length ? KEY : KEY.slice(0, 1))]
        : el("p.placeholder", "It fills in as levels are accepted."),
    ),
  );
}
