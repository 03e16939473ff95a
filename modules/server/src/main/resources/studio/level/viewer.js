import { startDraft } from "../api/drafts.js";
import { may } from "../api/session.js";
import { modeButtons, stageFor } from "../play/modes.js";
import { button } from "../ui/button.js";
import { el, useState } from "../ui/view.js";
import { metricFacts, originFacts, verdictLine } from "./facts.js";

/** A gallery's levels, large and one at a time. @param {{ game: Game, levels: Level[], first: number, collection: string }} props */
export function Viewer({ game, levels, first, collection }) {
  const [{ index, mode }, setState] = useState({ index: first, mode: "look" });
  const level = levels[index];
  const edit = () => startDraft({ collection, rows: level.rows, name: level.name?.slice(0, 200) });
  /** @type {(by: number, label: string, icon: Direction, key: string) => Child} */
  const step = (by, label, icon, key) =>
    button(label, () => setState({ index: index + by, mode: "look" }), {
      icon,
      iconOnly: true,
      shortcut: mode === "look" ? key : undefined,
      disabled: !levels[index + by],
    });
  return el(
    "div.bench",
    el(
      "div.bench-main",
      stageFor(mode, game, level),
      el(
        "div.actions",
        el(
          "div.row",
          ...modeButtons(mode, (next) => setState({ index, mode: next }), game, level),
          may("designer") && button("Edit a copy", edit, { icon: "edit", shortcut: "e" }),
        ),
        el(
          "div.row",
          step(-1, "Previous level", "left", "ArrowLeft"),
          el("span.muted", `${index + 1} of ${levels.length}`),
          step(1, "Next level", "right", "ArrowRight"),
        ),
      ),
    ),
    el(
      "aside",
      el("h2", level.name),
      verdictLine(game, level),
      el("section", el("h3", "Metrics"), metricFacts(level)),
      el("section", el("h3", "Origin"), originFacts(level)),
    ),
  );
}
