import { get } from "../../api/client.js";
import { gameOf } from "../../api/games.js";
import { useJudged } from "../../edit/judged.js";
import { Painter } from "../../edit/painter.js";
import { inBox } from "../../edit/shapes.js";
import { metricFacts } from "../../level/facts.js";
import { cellAt, differences } from "../../level/grid.js";
import { outline, trail } from "../../level/marks.js";
import { stageFor } from "../../play/modes.js";
import { canPlay, rulesFor } from "../../play/rules.js";
import { button } from "../../ui/button.js";
import { useKeys } from "../../ui/keys.js";
import { page } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { loaded } from "../../ui/states.js";
import { el, h, useMemo, useState } from "../../ui/view.js";
import { completed, useDesk } from "./desk.js";
import { GeneratePanel } from "./generate.js";
import { heading } from "./heading.js";
import { PartnerPanel, standing } from "./partner.js";
import { Suggestions, withSuggestion } from "./suggestions.js";
import { VerdictPanel } from "./verdict.js";

/** @param {{ id: string }} props */
export function EditorPage({ id }) {
  /** @type {import("../../ui/load.js").Loading<[Draft, Game]>} */
  const found = useLoad(() => Promise.all([get(`drafts/${id}`), gameOf(id, "drafts")]), []);
  return loaded(found, ([opened, game]) => h(Editor, { opened, game }));
}

/** The cells that the solver's solution passes. @type {(game: Game, level: Level) => Cell[]} */
function wayThrough(game, level) {
  if (Array.isArray(level.solution)) {
    return level.solution;
  }
  const positions = canPlay(game, level) ? rulesFor(game, level).solution() : [];
  return positions.map(({ at }) => at);
}

/** @param {{ opened: Draft, game: Game }} props */
function Editor({ opened, game }) {
  const desk = useDesk(opened, game);
  const { history } = desk;
  const { rows } = history.layers;
  const [wantedMode, setMode] = useState("look");
  const [onLayout, setOnLayout] = useState(false);
  const [selected, select] = useState(/** @type {Box | undefined} */ (undefined));
  const [offer, setOffer] = useState(/** @type {import("./suggestions.js").Offer | undefined} */ (undefined));
  const [previewed, preview] = useState(/** @type {Level | undefined} */ (undefined));
  const [repair, setRepair] = useState({ before: rows, after: /** @type {string[]} */ ([]) });
  const whole = useMemo(() => completed(opened, rows), [rows]);
  const judged = useJudged({ draft: opened.id }, whole);
  const { level } = judged;
  const way = useMemo(() => wayThrough(game, level), [level.solution]);

  const mode = canPlay(game, level) ? wantedMode : "look";
  const painting = mode === "look";
  const bounds = { x: 0, y: 0, width: rows[0].length, height: rows.length };
  const corner = selected && cellAt(selected.x + selected.width - 1, selected.y + selected.height - 1);
  const selection = corner && inBox(bounds, corner) ? selected : undefined;
  const dismiss = () => {
    setOffer(undefined);
    preview(undefined);
  };
  useKeys({ Escape: painting && (offer ? dismiss : () => select(undefined)) });

  const shown = offer && previewed && withSuggestion(history.layers, offer, previewed);
  const marks = !shown &&
    !onLayout && [
      trail(way, "faint"),
      outline("changed", repair.after === rows ? differences(rows, repair.before) : []),
      outline("fault", level.where ?? []),
      outline("added", standing(desk)),
    ];
  const layoutButton = button("Layout", () => setOnLayout(!onLayout), {
    look: "small",
    shortcut: "w",
    pressed: onLayout,
  });
  const painter = h(Painter, {
    game,
    history,
    marks,
    selection,
    onSelect: select,
    layer: onLayout ? "layout" : "rows",
    preview: shown,
    attention: desk.attention,
    extras: layoutButton,
    away: !painting,
  });
  return page(
    heading(desk),
    el(
      "div.bench.editor",
      el(
        "div.bench-main",
        painter,
        !painting && stageFor(mode, game, level),
        painting && offer && h(Suggestions, { desk, offer, preview, dismiss }),
      ),
      el(
        "aside",
        h(PartnerPanel, { desk, idle: painting && !onLayout }),
        h(GeneratePanel, { desk, idle: painting, selection, onLayout, setOffer, showLevel: () => setOnLayout(false) }),
        h(VerdictPanel, { desk, judged, mode, setMode, onRepair: setRepair }),
        el("section", { "aria-busy": judged.awaited }, el("h3", "Metrics"), metricFacts(judged.last ?? level)),
      ),
    ),
  );
}
