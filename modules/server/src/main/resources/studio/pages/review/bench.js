import { liveVerdict, useJudged } from "../../edit/judged.js";
import { Painter } from "../../edit/painter.js";
import { metricFacts, originFacts } from "../../level/facts.js";
import { differences } from "../../level/grid.js";
import { outline } from "../../level/marks.js";
import { thumbnail } from "../../level/picture.js";
import { modeButtons, stageFor } from "../../play/modes.js";
import { button } from "../../ui/button.js";
import { el, h, useState } from "../../ui/view.js";
import { count } from "../../ui/words.js";
import { useEdit } from "./edit.js";
import { askForReason } from "./reason.js";

/** @type {(game: Game, nearest: NonNullable<Review["nearest"]>, compare: Child) => Child} */
const nearestLevel = (game, { level, distance }, compare) =>
  el(
    "section.nearest",
    el("h3", "Nearest known level"),
    thumbnail(game, level.rows),
    el("div", el("strong", level.name), el("small", `${count(distance, "tile")} apart`), compare),
  );

/**
 * One level under review, to look at, play, edit and decide on.
 *
 * @param {{ review: Review, game: Game, decide: (decision: NewDecision, then: () => void) => Promise<unknown> }} props
 */
export function Bench({ review, game, decide }) {
  const { history, changed, forget } = useEdit(review);
  const { rows } = history.layers;
  const [mode, setMode] = useState(changed ? "edit" : "look");
  const [comparing, setComparing] = useState(false);
  const judged = useJudged({ collection: review.job }, rows, changed ? undefined : review.level);
  const { level } = judged;
  const editing = mode === "edit";
  const compared = (comparing && !editing && review.nearest ? review.nearest : review).level.rows;
  const changes = outline("changed", differences(rows, compared));
  const accept = () => decide({ decision: "accept", rows: changed ? rows : undefined }, forget);
  const reject = () => askForReason((reason) => decide({ decision: "reject", reason }, forget));
  const reset = button("Reset", () => history.change({ rows: review.level.rows }), {
    look: "small",
    shortcut: "x",
    disabled: !changed,
  });
  const compare = () => {
    setMode("look");
    setComparing(!comparing);
  };
  return el(
    "div.bench",
    el(
      "div.bench-main",
      editing
        ? h(Painter, { game, history, marks: [changes, outline("fault", level.where ?? [])], extras: reset })
        : stageFor(mode, game, level, changes),
      el(
        "div.actions",
        el(
          "div.row",
          ...modeButtons(mode, setMode, game, level),
          button("Edit", () => setMode(editing ? "look" : "edit"), { icon: "edit", shortcut: "e", pressed: editing }),
        ),
        el(
          "div.row",
          button("Reject", reject, { icon: "cross", look: "danger", shortcut: "r" }),
          button(changed ? "Accept edit" : "Accept", accept, {
            icon: "check",
            look: "accept",
            shortcut: "a",
            disabled: level.verdict === "unplayable",
          }),
        ),
      ),
    ),
    el(
      "aside",
      el("h2", review.level.name),
      liveVerdict(game, judged),
      el("section", { "aria-busy": judged.awaited }, el("h3", "Metrics"), metricFacts(judged.last ?? review.level)),
      review.nearest &&
        nearestLevel(
          game,
          review.nearest,
          button("Compare", compare, { look: "small", shortcut: "c", pressed: comparing }),
        ),
      el("section", el("h3", "Origin"), originFacts(review.level)),
    ),
  );
}
