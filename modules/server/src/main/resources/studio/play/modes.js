import { outline } from "../level/marks.js";
import { Stage } from "../level/stage.js";
import { button } from "../ui/button.js";
import { useKeys } from "../ui/keys.js";
import { el, h } from "../ui/view.js";
import { Player } from "./player.js";
import { Replay } from "./replay.js";
import { canPlay, rulesFor } from "./rules.js";
import { Runner } from "./runner.js";

/**
 * The stage for a level that is looked at, played or has its solution shown.
 *
 * @type {(mode: string, game: Game, level: Level, marks?: Child) => Child}
 */
export function stageFor(mode, game, level, marks) {
  if (mode === "look" || !canPlay(game, level)) {
    const stage = h(Stage, { game, rows: level.rows, marks: [marks, outline("fault", level.where ?? [])] });
    return el("div.scene", stage);
  }
  const rules = rulesFor(game, level);
  return h(mode === "solution" ? Replay : rules.tick ? Runner : Player, { key: level.rows.join("\n"), game, rules });
}

/** @type {(mode: string, setMode: (mode: string) => void, game: Game, level: Level) => Child[]} */
export function modeButtons(mode, setMode, game, level) {
  /** @type {(own: string, label: string, icon: "play" | "route") => Child} */
  const toggle = (own, label, icon) =>
    button(label, () => setMode(mode === own ? "look" : own), {
      icon,
      shortcut: own[0],
      pressed: mode === own,
      disabled: !canPlay(game, level),
    });
  return [toggle("play", "Play", "play"), toggle("solution", "Solution", "route"), h(Escape, { mode, setMode })];
}

/** @param {{ mode: string, setMode: (mode: string) => void }} props */
function Escape({ mode, setMode }) {
  useKeys({ Escape: mode !== "look" && (() => setMode("look")) });
  return null;
}
