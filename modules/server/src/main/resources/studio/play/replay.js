import { trail } from "../level/marks.js";
import { button } from "../ui/button.js";
import { useKeys } from "../ui/keys.js";
import { el, useLayoutEffect, useMemo, useState } from "../ui/view.js";
import { scene } from "./scene.js";

/** Shows the solver's solution, which can be paused and stepped through. @param {{ game: Game, rules: Rules }} props */
export function Replay({ game, rules }) {
  const positions = useMemo(rules.solution, []);
  const last = positions.length - 1;
  const [{ step, paused }, setState] = useState({ step: 0, paused: false });
  const running = !paused && step < last;
  // A later effect would let one more step through after a pause, and that step would undo the pause.
  useLayoutEffect(() => {
    const timer = running ? setTimeout(() => setState({ step: step + 1, paused }), last > 80 ? 70 : 160) : 0;
    return () => clearTimeout(timer);
  }, [step, running]);
  /** @param {number} to */
  const seek = (to) => setState({ step: Math.max(0, Math.min(last, to)), paused: true });
  const toggle = () => setState({ step: step === last ? 0 : step, paused: running });
  useKeys({ " ": toggle, ArrowLeft: () => seek(step - 1), ArrowRight: () => seek(step + 1) });
  const passed = positions.slice(0, step + 1).map((position) => position.at);
  return el(
    "div.scene",
    scene(
      game,
      positions[step],
      positions[step].outcome && el("p.won", "Solved."),
      !positions[step].inRows && trail(passed),
    ),
    el(
      "div.toolbar",
      el("strong.steps", `Move ${step} of ${last}`),
      el("input", {
        type: "range",
        "aria-label": "Move",
        max: last,
        value: step,
        onInput: (event) => seek(event.currentTarget.valueAsNumber),
      }),
      button(running ? "Pause" : step === last ? "Watch again" : "Go on", toggle, { look: "small steady" }),
    ),
  );
}
