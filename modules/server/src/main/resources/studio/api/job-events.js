import { useEffect, useState } from "../ui/view.js";
import { request } from "./client.js";
import { hasStatus } from "./http.js";

/** @typedef {{ job: Job, rounds: Evaluation[] }} Watched */

/** @param {Job} job */
export const hasEnded = (job) => ["done", "failed", "cancelled"].includes(job.state);

/**
 * Reads server-sent events. EventSource cannot, because it sends no Authorization header.
 *
 * @param {Response} response
 * @returns {AsyncGenerator<Record<string, string>>} each event's fields
 */
async function* events(response) {
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
    const blocks = (rest + chunk.value).split("\n\n");
    rest = blocks.pop() ?? "";
    for (const block of blocks) {
      yield Object.fromEntries(block.split("\n").map((line) => line.split(/: ?(.*)/s, 2)));
    }
  }
}

/**
 * Follows a job until it has ended, through lost connections and restarts of the server.
 *
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {(watched: Watched) => void} onChange
 */
async function follow(id, signal, onChange) {
  /** @type {Map<number, Evaluation>} */
  const rounds = new Map();
  /** @type {Job | undefined} */
  let job;
  /** @type {Record<string, string>} */
  const headers = {};
  while (!signal.aborted) {
    try {
      for await (const event of events(await request(`jobs/${id}/events`, {}, { signal, headers }))) {
        if (event.event === "evaluation") {
          const evaluation = JSON.parse(event.data);
          rounds.set(evaluation.round, evaluation);
        } else if (event.event === "job") {
          job = JSON.parse(event.data);
          headers["Last-Event-ID"] = event.id;
        }
        if (job) {
          onChange({ job, rounds: [...rounds.values()].sort((a, b) => a.round - b.round) });
        }
      }
      if (job && hasEnded(job)) {
        return;
      }
    } catch (error) {
      if (hasStatus(error, 400, 401, 403, 404)) {
        throw error;
      }
    }
    await new Promise((resolve) => setTimeout(resolve, 1500));
  }
}

/**
 * A job and its figures, live. Call `reload` after resuming it.
 *
 * @param {string} id
 * @returns {import("../ui/load.js").Loading<Watched>}
 */
export function useJob(id) {
  const [state, setState] = useState(/** @type {{ value?: Watched, error?: Error }} */ ({}));
  const [tries, setTries] = useState(0);
  useEffect(() => {
    const done = new AbortController();
    follow(id, done.signal, (value) => setState({ value })).catch((error) => setState({ error }));
    return () => done.abort();
  }, [id, tries]);
  return { ...state, reload: () => setTries(tries + 1) };
}
