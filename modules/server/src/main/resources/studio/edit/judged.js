import { post } from "../api/client.js";
import { hasStatus } from "../api/http.js";
import { verdictLine } from "../level/facts.js";
import { icon } from "../ui/icons.js";
import { notice } from "../ui/states.js";
import { el, useEffect, useState } from "../ui/view.js";

/** How long the tiles must rest before they are solved. */
const SETTLE_MS = 120;
const RETRY_MS = 2000;

/**
 * @typedef {object} Judged
 * @property {Level} level has rows alone while the verdict is awaited
 * @property {Level} [last] the newest level that has a verdict
 * @property {boolean} awaited
 * @property {Error} [error]
 */

/**
 * Rows with their live verdict.
 *
 * @param {{ collection: string } | { draft: string }} rules whose game it is
 * @param {string[]} rows
 * @param {Level} [known] the level with these rows, if nothing need be asked
 * @returns {Judged}
 */
export function useJudged(rules, rows, known) {
  const [answer, setAnswer] = useState(/** @type {{ tiles?: string, last?: Level, error?: Error }} */ ({}));
  const tiles = rows.join("\n");
  useEffect(() => {
    let wanted = !known;
    /** @param {Error} error */
    const failed = (error) => {
      setAnswer(({ last }) => ({ tiles, last, error }));
      timer = hasStatus(error, 0, 502, 503) ? setTimeout(judge, RETRY_MS) : 0;
    };
    const judge = () =>
      wanted &&
      post("check", { ...rules, rows }).then(
        (/** @type {Level} */ last) => wanted && setAnswer({ tiles, last }),
        (error) => wanted && failed(error),
      );
    let timer = setTimeout(judge, SETTLE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [tiles, Boolean(known)]);
  if (known) {
    return { level: known, last: known, awaited: false };
  }
  const { last } = answer;
  const awaited = answer.tiles !== tiles;
  const error = awaited ? undefined : answer.error;
  return { level: last && !awaited && !error ? last : { rows }, last, awaited, error };
}

/** @type {(game: Game, judged: Judged) => Child} */
export function liveVerdict(game, { level, awaited, error }) {
  /** @param {string} text */
  const waiting = (text) => el("div.verdict", icon("clock"), el("strong", text));
  const failure = hasStatus(error, 0) ? waiting("Waiting for the server…") : error && notice("bad", error.message);
  return el("div", { role: "status" }, failure ?? (awaited ? waiting("Solving…") : verdictLine(game, level)));
}
