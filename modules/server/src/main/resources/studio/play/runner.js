import { button } from "../ui/button.js";
import { icon } from "../ui/icons.js";
import { arrows, useKeys } from "../ui/keys.js";
import { el, useLayoutEffect, useRef, useState } from "../ui/view.js";
import { scene } from "./scene.js";

const TICK_MS = 100;

/** @type {Direction[]} */
const PAD = ["left", "right", "up"];

/** Plays a level by the clock, with keys that are held down. @param {{ game: Game, rules: Rules }} props */
export function Runner({ game, rules }) {
  const [now, setNow] = useState(rules.start);
  // A tap that is over before the next tick still counts for that tick.
  const keys = useRef({
    held: /** @type {Set<Direction>} */ (new Set()),
    tapped: /** @type {Direction[]} */ ([]),
  }).current;
  /** @param {Direction} direction */
  const press = (direction) => {
    keys.held.add(direction);
    keys.tapped.push(direction);
  };
  /** @param {Direction} direction */
  const release = (direction) => keys.held.delete(direction);
  useKeys({ ...arrows(press), " ": () => press("up") });

  useLayoutEffect(() => {
    const done = new AbortController();
    /** @type {Record<string, () => void>} */
    const releases = { ...arrows(release), " ": () => release("up") };
    addEventListener("keyup", (event) => releases[event.key]?.(), { signal: done.signal });
    addEventListener("blur", () => keys.held.clear(), { signal: done.signal });
    const timer = setInterval(() => {
      const held = new Set([...keys.held, ...keys.tapped.splice(0)]);
      setNow((from) => (from.outcome ? from : (rules.tick?.(from, held) ?? from)));
    }, TICK_MS);
    return () => {
      done.abort();
      clearInterval(timer);
    };
  }, []);

  const pad = PAD.map((way) =>
    el(
      "span.button.small.square",
      { onPointerDown: () => press(way), onPointerUp: () => release(way), onPointerLeave: () => release(way) },
      icon(way),
    ),
  );
  const words = now.outcome === "won" ? "You reached the finish." : "You fell. Press X to try again.";
  return el(
    "div.scene",
    scene(game, now, now.outcome && el("p", { class: now.outcome }, words)),
    el(
      "div.toolbar",
      el("p.muted", rules.aim),
      el(
        "div.row",
        pad,
        button("Restart", () => setNow(rules.start), { look: "small", shortcut: "x" }),
      ),
    ),
  );
}
