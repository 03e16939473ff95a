import { post } from "../api/client.js";
import { useEffect, useState } from "../ui/view.js";

/** How long the tiles must rest before they are solved. */
const SETTLE_MS = 120;

/**
 * A draft with its live verdict. While that is awaited, `level` has rows alone.
 *
 * @param {string} collection the collection or job whose game it is
 * @param {Level} original
 * @param {import("./draft.js").Draft} draft
 * @returns {{ level: Level, error?: Error }}
 */
export function useJudged(collection, original, { rows, changed }) {
  const [answer, setAnswer] = useState(/** @type {{ rows?: string[], level?: Level, error?: Error }} */ ({}));
  useEffect(() => {
    let wanted = changed;
    const judge = () =>
      post("check", { collection, rows }).then(
        (/** @type {Level} */ level) => wanted && setAnswer({ rows, level }),
        (error) => wanted && setAnswer({ rows, error }),
      );
    const timer = setTimeout(() => wanted && judge(), SETTLE_MS);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [rows]);
  if (!changed) {
    return { level: original };
  }
  return answer.rows === rows ? { level: answer.level ?? { rows }, error: answer.error } : { level: { rows } };
}
