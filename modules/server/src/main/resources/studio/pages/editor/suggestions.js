import { isLocked, LOCKED } from "../../edit/layers.js";
import { cut } from "../../edit/shapes.js";
import { byInterest } from "../../level/facts.js";
import { isLong, mapped, symbolAt } from "../../level/grid.js";
import { thumbnail } from "../../level/picture.js";
import { button } from "../../ui/button.js";
import { badge, facts } from "../../ui/layout.js";
import { el, useLayoutEffect } from "../../ui/view.js";
import { count, dotted, number, shortIds, spelled } from "../../ui/words.js";

/**
 * A model's suggestions for the rows `asked`, in the cells that `lock` leaves free.
 *
 * @typedef {{ levels: Level[], lock: string[], asked: string[], box?: Box }} Offer
 */

/** The rows with a suggestion taken. Cells that were painted or locked since it was asked for stay. @type {(layers: Layers, offer: Offer, level: Level) => string[]} */
export const withSuggestion = (layers, { lock, asked }, level) =>
  mapped(layers.rows, (symbol, cell) =>
    symbol !== symbolAt(asked, cell) || symbolAt(lock, cell) === LOCKED || isLocked(layers, cell)
      ? symbol
      : (symbolAt(level.rows, cell) ?? symbol),
  );

/** @type {Record<string, [string, string]>} */
const VERDICTS = {
  playable: ["Playable", "good"],
  unplayable: ["Not playable", "bad"],
  unknown: ["Not proven", "warn"],
};

/** A box with some of what is round it, which is all that a card need show of a large level. @type {(rows: string[], box?: Box) => string[]} */
function near(rows, box) {
  if (!box || rows[0].length <= 32) {
    return rows;
  }
  const [x, y] = [Math.max(0, box.x - 3), Math.max(0, box.y - 3)];
  return cut(rows, { x, y, width: box.x + box.width + 3 - x, height: box.y + box.height + 3 - y });
}

/**
 * Suggestions side by side. Pointing at one shows it on the stage, and pressing it takes it.
 *
 * @param {{ desk: import("./desk.js").Desk, offer: Offer, preview: (level?: Level) => void, dismiss: () => void }} props
 */
export function Suggestions({ desk: { game, history }, offer, preview, dismiss }) {
  const { levels, box } = offer;
  // With the focus on the first, Tab and Enter choose among them.
  useLayoutEffect(() => {
    /** @type {HTMLElement | null} */ (document.querySelector(".suggestion"))?.focus();
    preview(levels[0]);
  }, [offer]);
  const names = byInterest(Object.keys(levels[0].metrics ?? {})).slice(0, 3);
  /** @param {Level} level */
  const take = (level) => {
    history.change({ rows: withSuggestion(history.now(), offer, level) });
    dismiss();
  };
  const cards = levels.map((level, index) =>
    el(
      "button.card.suggestion",
      {
        "aria-label": `Take suggestion ${index + 1}`,
        title: level.reason,
        onClick: () => take(level),
        onPointerEnter: () => preview(level),
        onFocus: () => preview(level),
        onPointerLeave: () => preview(undefined),
        onBlur: () => preview(undefined),
      },
      thumbnail(game, near(level.rows, box)),
      el(
        "div",
        badge(...VERDICTS[level.verdict ?? "unknown"]),
        facts(names.map((name) => [spelled(name), number(level.metrics?.[name] ?? 0)])),
      ),
    ),
  );
  const hopeless = levels.every(({ verdict }) => verdict === "unplayable");
  const hint = hopeless
    ? "the fault may lie in cells that it could not change"
    : "point at one to see it, click to take it";
  const about = dotted(shortIds(levels[0].origin?.model ?? ""), hint);
  return el(
    "section.suggestions",
    { "aria-label": "Suggestions", class: isLong(near(levels[0].rows, box)) ? "long" : "" },
    el(
      "header",
      el("p", el("strong", count(levels.length, "suggestion")), el("span.muted", ` · ${about}`)),
      button("Dismiss", dismiss, { look: "small quiet" }),
    ),
    cards,
  );
}
