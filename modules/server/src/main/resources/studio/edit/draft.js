import { useState } from "../ui/view.js";

/** @typedef {ReturnType<typeof useDraft>} Draft */

/** A level being edited, with its undo history. @param {string[]} original */
export function useDraft(original) {
  const [{ versions, index }, setState] = useState({ versions: [original], index: 0 });
  const rows = versions[index];
  return {
    original,
    rows,
    changed: rows.join("\n") !== original.join("\n"),
    /**
     * @param {string[]} next
     * @param {boolean} [amend] makes it one step with the last change, as the cells of one stroke are
     */
    change(next, amend) {
      const kept = versions.slice(0, amend && index > 0 ? index : index + 1);
      setState({ versions: [...kept, next], index: kept.length });
    },
    undo: index > 0 ? () => setState({ versions, index: index - 1 }) : undefined,
    redo: index < versions.length - 1 ? () => setState({ versions, index: index + 1 }) : undefined,
  };
}
