import { button } from "../ui/button.js";
import { useKeys } from "../ui/keys.js";
import { el } from "../ui/view.js";
import { capital } from "../ui/words.js";
import { TOOLS } from "./tools.js";

/** @typedef {import("./tools.js").ToolName} ToolName */

const MIRRORS = ["Mirror: off", "Mirror: left and right", "Mirror: four ways"];

/** @type {(label: string, icon: import("../ui/icons.js").IconName, shortcut: string, action?: () => void, pressed?: boolean) => Child} */
const control = (label, icon, shortcut, action, pressed) =>
  button(label, () => action?.(), { icon, shortcut, pressed, iconOnly: true, disabled: !action });

/**
 * @param {object} props
 * @param {ToolName} props.tool
 * @param {(tool: ToolName) => void} props.setTool
 * @param {number} props.mirrors
 * @param {(mirrors: number) => void} props.setMirrors
 * @param {import("./history.js").History} props.history
 * @param {import("../level/zoom.js").Zoom} props.zoom
 * @param {Child} props.extras
 */
export function Toolbar({ tool, setTool, mirrors, setMirrors, history, zoom, extras }) {
  useKeys({ "=": () => zoom.step(1) });
  const tools = /** @type {ToolName[]} */ (Object.keys(TOOLS))
    .filter((name) => history.layers.lock || !TOOLS[name].drafts)
    .map((name) => control(capital(name), name, TOOLS[name].key, () => setTool(name), name === tool));
  const nextMirrors = () => setMirrors((mirrors + 1) % MIRRORS.length);
  return el(
    "div.tools",
    el("div", { role: "group", "aria-label": "Tools" }, tools),
    el("div", control(MIRRORS[mirrors], mirrors === 2 ? "mirrors" : "mirror", "h", nextMirrors, mirrors > 0)),
    el("div", control("Undo", "undo", "z", history.undo), control("Redo", "redo", "y", history.redo)),
    el(
      "div",
      control("Zoom out", "minus", "-", () => zoom.step(-1)),
      control("Zoom in", "plus", "+", () => zoom.step(1)),
      control("Fit", "fit", "0", zoom.side ? zoom.fit : undefined),
    ),
    el("div.extras", extras),
  );
}
