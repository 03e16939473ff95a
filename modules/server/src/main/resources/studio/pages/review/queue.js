import { act, post, request } from "../../api/client.js";
import { gameOf } from "../../api/games.js";
import { hasStatus } from "../../api/http.js";
import { useRepeat } from "../../ui/load.js";
import { say } from "../../ui/toasts.js";
import { useEffect, useRef, useState } from "../../ui/view.js";

/** @typedef {{ review: Review, game: Game }} Lease */
/** @typedef {{ lease?: Lease, why?: string }} Turn a level, or the server's word for why there is none */

const POLL_MS = 1000;
/** A quarter of a lease. A hidden tab does not renew, so its level goes to someone else. */
const RENEW_MS = 30_000;

/** @type {(review: Review) => Promise<Turn>} */
const turnWith = async (review) => ({ lease: { review, game: await gameOf(review.job) } });

/** @type {(job: string | undefined) => Promise<Turn>} */
async function nextTurn(job) {
  const response = await request("reviews/next", { job, resume: true }, { method: "POST" });
  return response.status === 204
    ? { why: response.headers.get("Tilewright-Queue") ?? "empty" }
    : turnWith(await response.json());
}

/**
 * The caller's place in the review queue: it takes a level, keeps its lease, and hands it back on leaving.
 *
 * @param {string} [job] to review only this job
 */
export function useQueue(job) {
  const [state, setState] = useState(/** @type {{ value?: Turn, error?: Error }} */ ({}));
  // `open` is the level shown, until it is decided. After an undo, `held` also has the one that was shown before.
  const own = useRef({ open: "", held: new Set(), last: Promise.resolve(), left: false }).current;
  const id = state.value?.lease?.review.id;

  /** Requests take turns, so that a slow poll cannot replace the level that an undo brought back. @type {(task: () => unknown) => Promise<unknown>} */
  const inTurn = (task) => {
    const done = own.last.then(() => own.left || task());
    own.last = Promise.allSettled([done]).then();
    return done;
  };
  /** @param {Turn} value */
  const show = (value) => {
    own.open = value.lease?.review.id ?? "";
    if (own.open) {
      own.held.add(own.open);
    }
    setState({ value });
  };
  const advance = () => {
    own.held.delete(own.open);
    own.open = "";
    return nextTurn(job).then(show, (error) => setState({ error }));
  };
  /** Moves on if the level is no longer this caller's to decide. @param {Error} error */
  const ifLost = (error) => {
    if (!hasStatus(error, 404, 409)) {
      throw error;
    }
    say(error.message, true);
    return advance();
  };
  const poll = () => inTurn(() => own.open || advance());
  // A renewal that does not get through is made up for by the next.
  const renew = () => inTurn(() => own.open && act(`reviews/${own.open}/renew`).catch(ifLost)).catch(() => {});

  useRepeat(id ? renew : poll, id ? RENEW_MS : POLL_MS, [id]);
  useEffect(() => {
    poll();
    return () => {
      own.left = true;
      // What cannot be handed back comes free when its lease runs out.
      own.last.then(() => Promise.allSettled([...own.held].map((held) => act(`reviews/${held}/release`))));
    };
  }, []);

  /** A second call for one level does nothing. @type {(decision: NewDecision, then: () => void) => Promise<unknown>} */
  const decide = (decision, then) => {
    const decided = () => {
      then();
      say(`${decision.decision === "accept" ? "Accepted" : "Rejected"}. Press U to undo.`);
      return advance();
    };
    return inTurn(() => own.open === id && post(`reviews/${id}/decision`, decision).then(decided, ifLost));
  };
  const undo = () =>
    inTurn(async () => {
      show(await turnWith(await act("reviews/undo")));
      say("Your last decision is undone.");
    });
  return { ...state, reload: poll, decide, undo };
}
