import { newest } from "../../api/client.js";
import { useJob } from "../../api/job-events.js";
import { SHAPE_METRICS } from "../../level/facts.js";
import { linkButton } from "../../ui/button.js";
import { selectField } from "../../ui/fields.js";
import { page, panel } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { go, link } from "../../ui/router.js";
import { empty, loaded } from "../../ui/states.js";
import { el, h } from "../../ui/view.js";
import { qualityPanel, roundsTable, tastePanel, totals } from "./figures.js";
import { histograms, Trend, varyingMetrics } from "./metrics.js";
import { ExpressiveRange } from "./range.js";

/** @param {{ id: string }} props */
function JobFigures({ id }) {
  return loaded(useJob(id), ({ job, rounds }) => {
    if (rounds.length === 0) {
      return empty("clock", "No figures yet", "They appear here as soon as this job has made its first levels.");
    }
    const metrics = varyingMetrics(rounds);
    const inRounds = job.kind === "bootstrap";
    return [
      totals(job, rounds),
      el(
        "div.pair.roomy",
        inRounds && qualityPanel(rounds),
        inRounds && job.review !== "auto" && tastePanel(job, rounds),
        metrics.length > 0 && inRounds && h(Trend, { rounds, metrics }),
        h(ExpressiveRange, { key: metrics.length > 0, job, metrics: [...new Set([...metrics, ...SHAPE_METRICS])] }),
      ),
      metrics.length > 0 && histograms(rounds, metrics),
      panel({ title: inRounds ? "Round by round" : "All figures" }, roundsTable(rounds)),
    ];
  });
}

/** @param {{ id?: string }} props the job; the newest by default */
export function EvaluationPage({ id }) {
  const jobs = useLoad(
    async () => /** @type {Job[]} */ (await newest("jobs")).filter(({ kind }) => kind !== "train"),
    [],
  );
  const chosen = id ?? jobs.value?.[0]?.id;
  const menu = selectField(
    "Job",
    { value: chosen, onChange: (event) => go("evaluation", event.currentTarget.value) },
    (jobs.value ?? []).map((job) => [job.id, job.name]),
  );
  return page(
    {
      title: "Evaluation",
      lead: "How good, how new and how varied a job's levels are, as they are made.",
      actions: chosen && menu,
    },
    loaded(jobs, () =>
      chosen
        ? h(JobFigures, { id: chosen })
        : empty(
            "evaluation",
            "Nothing to measure yet",
            "Every job that makes levels gets its figures here.",
            linkButton("Go to jobs", link("jobs")),
          ),
    ),
  );
}
