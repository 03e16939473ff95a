import { button } from "../ui/button.js";
import { arrows, useKeys } from "../ui/keys.js";
import { el, useState } from "../ui/view.js";
import { count } from "../ui/words.js";
import { scene } from "./scene.js";

/** @type {Direction[]} */
const DIRECTIONS = ["left", "up", "down", "right"];

/** Plays a level, a move at a time. @param {{ game: Game, rules: Rules }} props */
export function Player({ game, rules }) {
  const [history, setHistory] = useState([rules.start]);
  const now = history[history.length - 1];
  const moves = history.length - 1;
  /** @param {Direction} direction */
  const move = (direction) => {
    const next = now.outcome ? now : rules.move(now, direction);
    if (next !== now) {
      setHistory([...history, next]);
    }
  };
  useKeys(arrows(move));
  const banner =
    now.outcome && el("p.won", `Solved in ${count(moves, "move")}. The solver took ${rules.solution().length - 1}.`);
  return el(
    "div.scene",
    scene(game, now, banner),
    el(
      "div.toolbar",
      el("p", el("strong", count(moves, "move")), " ", el("span.muted", rules.aim)),
      el(
        "div.row",
        DIRECTIONS.map((way) => button(`Move ${way}`, () => move(way), { icon: way, iconOnly: true, look: "small" })),
        button("Step back", () => setHistory(history.slice(0, -1)), { look: "small", shortcut: "z", disabled: !moves }),
        button("Restart", () => setHistory([rules.start]), { look: "small", shortcut: "x", disabled: !moves }),
      ),
    ),
  );
}
