import { act } from "../../api/client.js";
import { liveVerdict } from "../../edit/judged.js";
import { differences, symbolAt, UNDECIDED, withSymbols } from "../../level/grid.js";
import { modeButtons } from "../../play/modes.js";
import { button } from "../../ui/button.js";
import { icon } from "../../ui/icons.js";
import { say } from "../../ui/toasts.js";
import { el } from "../../ui/view.js";
import { count } from "../../ui/words.js";
import { completed } from "./desk.js";

/**
 * Whether the level can be played, with the buttons to play and repair it.
 *
 * @param {object} props
 * @param {import("./desk.js").Desk} props.desk
 * @param {import("../../edit/judged.js").Judged} props.judged
 * @param {string} props.mode
 * @param {(mode: string) => void} props.setMode
 * @param {(repair: { before: string[], after: string[] }) => void} props.onRepair
 */
export function VerdictPanel({ desk, judged, mode, setMode, onRepair }) {
  const { game, draft, history, saver } = desk;
  const { level } = judged;
  const repair = async () => {
    await saver.save();
    const asked = history.now();
    /** @type {Level} */
    const mended = await act(`${desk.path}/repair`);
    if (history.now() !== asked) {
      throw new Error("The level changed while it was being repaired. Repair it again.");
    }
    const cells = differences(mended.rows, completed(draft, asked.rows));
    const after = withSymbols(asked.rows, cells, (cell) => symbolAt(mended.rows, cell) ?? UNDECIDED);
    history.change({ rows: after });
    onRepair({ before: asked.rows, after });
    desk.attend(cells[0]);
    say(`Repaired by changing ${count(cells.length, "tile")}.`);
  };
  const tiles = history.layers.rows.join("");
  const undecided = tiles.length - tiles.replaceAll(UNDECIDED, "").length;
  const blank = game.tiles.find(({ symbol }) => symbol === draft.blank)?.name;
  const broken = judged.last?.verdict === "unplayable";
  const [fault] = level.where ?? [];
  return el(
    "section.stack",
    { "aria-label": "Verdict" },
    el("h3", "Verdict"),
    el(
      "div.row.even",
      broken && undecided < tiles.length
        ? [
            button(desk.busy === "repair" ? "Repairing…" : "Repair", () => desk.work("repair", repair), {
              icon: "repair",
              shortcut: "r",
              disabled: Boolean(desk.busy),
            }),
            fault && button("Show where", () => desk.attend([...fault])),
          ]
        : modeButtons(mode, setMode, game, level),
    ),
    undecided === tiles.length
      ? el("div.verdict", icon("brush"), el("strong", "Nothing is painted yet"))
      : [
          liveVerdict(game, judged),
          undecided > 0 && el("small", `${count(undecided, "undecided cell")}, taken as ${blank}.`),
        ],
  );
}
