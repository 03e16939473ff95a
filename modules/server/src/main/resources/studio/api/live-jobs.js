import { useRepeat } from "../ui/load.js";
import { createContext, useContext, useEffect, useState } from "../ui/view.js";
import { get } from "./client.js";

/** @typedef {{ jobs?: Job[], error?: Error }} Live */

/** The team's newest jobs, polled once for all the pages. The poll also notices when the server is gone. */
export const LiveJobs = createContext(/** @type {Live} */ ({}));

/** @type {() => Job[]} */
export const useLiveJobs = () => useContext(LiveJobs).jobs ?? [];

export function useJobPoll() {
  const [live, setLive] = useState(/** @type {Live} */ ({}));
  const poll = () =>
    get("jobs").then(
      (/** @type {Page<Job>} */ page) => setLive({ jobs: page.items }),
      (error) => setLive(({ jobs }) => ({ jobs, error })),
    );
  useEffect(() => void poll(), []);
  useRepeat(poll, 1500, []);
  return live;
}
