import { useDraft } from "../../edit/draft.js";
import { Editor } from "../../edit/editor.js";
import { useJudged } from "../../edit/judged.js";
import { metricFacts, originFacts, verdictLine } from "../../level/facts.js";
import { differences } from "../../level/grid.js";
import { outline } from "../../level/marks.js";
import { thumbnail } from "../../level/picture.js";
import { modeButtons, stageFor } from "../../play/modes.js";
import { button } from "../../ui/button.js";
import { icon } from "../../ui/icons.js";
import { notice } from "../../ui/states.js";
import { el, h, useState } from "../../ui/view.js";
import { count } from "../../ui/words.js";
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
 * @param {{ review: Review, game: Game, decide: (decision: NewDecision) => Promise<unknown> }} props
 */
export function Bench({ review, game, decide }) {
  const [mode, setMode] = useState("look");
  const [comparing, setComparing] = useState(false);
  const draft = useDraft(review.level.rows);
  const { level, error } = useJudged(review.job, review.level, draft);
  const editing = mode === "edit";
  const awaited = draft.changed && !level.verdict && !error;
  const compared = comparing && review.nearest ? review.nearest.level.rows : draft.original;

  const accept = () => decide({ decision: "accept", rows: draft.changed ? draft.rows : undefined });
  const reject = () => askForReason((reason) => decide({ decision: "reject", reason }));
  const compare = () => {
    setMode("look");
    setComparing(!comparing);
  };
  return el(
    "div.bench",
    el(
      "div.bench-main",
      editing
        ? h(Editor, { game, draft, faults: level.where ?? [] })
        : stageFor(mode, game, level, outline("changed", differences(level.rows, compared))),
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
          button(draft.changed ? "Accept edit" : "Accept", accept, {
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
      el(
        "div",
        { role: "status" },
        error
          ? notice("bad", error.message)
          : awaited
            ? el("div.verdict", icon("clock"), el("strong", "Solving…"))
            : verdictLine(game, level),
      ),
      el("section", { "aria-busy": awaited }, el("h3", "Metrics"), metricFacts(level.verdict ? level : review.level)),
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
