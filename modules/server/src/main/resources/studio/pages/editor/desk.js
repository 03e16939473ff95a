import { useHistory } from "../../edit/history.js";
import { mapped, UNDECIDED } from "../../level/grid.js";
import { useEffect, useMemo, useState } from "../../ui/view.js";
import { Saver } from "./saver.js";

/**
 * All that the editor's parts share about one draft.
 *
 * @typedef {object} Desk
 * @property {Game} game
 * @property {Draft} draft as the server last gave it
 * @property {string} path the draft's, in the API
 * @property {Saver} saver
 * @property {import("../../edit/history.js").History} history
 * @property {(name: string, task: () => Promise<unknown>) => Promise<void>} work runs what the designer waits for
 * @property {string} busy the name of that work, while it runs
 * @property {(cell?: Cell) => void} attend brings a cell into view
 * @property {Cell} [attention]
 */

/** A level as it is judged, played and exported. @type {(draft: Draft, rows: string[]) => string[]} */
export const completed = ({ blank }, rows) =>
  rows.some((row) => row.includes(UNDECIDED))
    ? mapped(rows, (symbol) => (symbol === UNDECIDED ? blank : symbol))
    : rows;

/** @type {(opened: Draft, game: Game) => Desk} */
export function useDesk(opened, game) {
  const [, redraw] = useState({});
  const [busy, setBusy] = useState("");
  const [attention, attend] = useState(/** @type {Cell | undefined} */ (undefined));
  const saver = useMemo(() => new Saver(opened), []);
  const history = useHistory(
    () => saver.first,
    () => saver.changed(),
  );
  saver.history = history;
  saver.onState = () => redraw({});
  useEffect(() => {
    const done = new AbortController();
    addEventListener("focus", saver.sync, { signal: done.signal });
    addEventListener("beforeunload", (event) => saver.backedUp || event.preventDefault(), { signal: done.signal });
    return () => done.abort();
  }, []);

  /** @type {Desk["work"]} */
  const work = async (name, task) => {
    setBusy(name);
    try {
      await task();
    } finally {
      setBusy("");
    }
  };
  return { game, draft: saver.draft, path: `drafts/${opened.id}`, saver, history, busy, work, attention, attend };
}
