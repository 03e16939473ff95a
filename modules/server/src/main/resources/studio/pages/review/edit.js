import { session } from "../../api/session.js";
import { useHistory } from "../../edit/history.js";
import { sameLayers } from "../../edit/layers.js";
import { dropUnsent, findUnsent, keepUnsent } from "../../edit/unsent.js";

/** An edit that waits this long is of a level that someone else has decided. */
const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** A reviewer's edit of a level, which the browser keeps until they decide on it. @param {Review} review */
export function useEdit({ job, level }) {
  const original = { rows: level.rows };
  const subject = `review/${JSON.stringify([job, level.name, session().caller?.name])}`;
  const forget = () => dropUnsent(subject);
  const first = () => {
    /** @type {{ subject: string, of: Layers, layers: Layers, at: number }[]} */
    const all = findUnsent("review/");
    for (const stale of all.filter(({ at }) => Date.now() - at > KEPT_MS)) {
      dropUnsent(stale.subject);
    }
    const kept = all.find((edit) => edit.subject === subject && sameLayers(edit.of, original));
    return kept ? [original, kept.layers] : [original];
  };
  const history = useHistory(first, (layers) =>
    sameLayers(layers, original) ? forget() : keepUnsent(subject, { of: original, layers, at: Date.now() }),
  );
  return { history, changed: !sameLayers(history.layers, original), forget };
}
