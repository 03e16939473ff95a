import { beside, differences, line, symbolAt } from "../level/grid.js";
import { outline } from "../level/marks.js";
import { Stage } from "../level/stage.js";
import { button } from "../ui/button.js";
import { arrows, useKeys } from "../ui/keys.js";
import { el, h, useRef, useState } from "../ui/view.js";
import { capital } from "../ui/words.js";
import { paint } from "./brush.js";
import { Palette } from "./palette.js";

/**
 * Paints tiles into a draft, by pointer or keyboard.
 *
 * @param {{ game: Game, draft: import("./draft.js").Draft, faults: Cell[] }} props
 */
export function Editor({ game, draft, faults }) {
  const { rows } = draft;
  const [tile, setTile] = useState(game.tiles.find((each) => each.traits.includes("solid")) ?? game.tiles[0]);
  const [cursor, setCursor] = useState(/** @type {Cell} */ ([0, 0]));
  const stroking = useRef(false);

  /** @type {(cell: Cell, dragged: boolean) => void} */
  const press = (cell, dragged) => {
    // A quick pointer skips cells.
    const next = line(dragged ? cursor : cell, cell).reduce((painted, at) => paint(game, painted, at, tile), rows);
    stroking.current &&= dragged;
    setCursor(cell);
    if (next !== rows) {
      draft.change(next, stroking.current);
      stroking.current = true;
    }
  };
  /** @param {Direction} direction */
  const move = (direction) => symbolAt(rows, beside(cursor, direction)) && setCursor(beside(cursor, direction));
  useKeys({ ...arrows(move), " ": () => press(cursor, false) });

  const marks = [
    outline("changed", differences(rows, draft.original)),
    outline("fault", faults),
    outline("cursor", [cursor]),
  ];
  const under = game.tiles.find((each) => each.symbol === symbolAt(rows, cursor));
  return el(
    "div.scene",
    h(Stage, { game, rows, marks, follow: cursor, onPress: press }),
    el(
      "div.toolbar",
      h(Palette, { game, chosen: tile, onChoose: setTile }),
      el(
        "div.row",
        button("Step back", () => draft.undo?.(), { look: "small", shortcut: "z", disabled: !draft.undo }),
        button("Redo", () => draft.redo?.(), { look: "small", shortcut: "y", disabled: !draft.redo }),
        button("Reset", () => draft.change(draft.original), { look: "small", shortcut: "x", disabled: !draft.changed }),
      ),
      el(
        "small.whole",
        { role: "status" },
        `${capital(under?.name ?? "")} at ${cursor}. Click, or use the arrows and Space, to paint: ${tile.name}.`,
      ),
    ),
  );
}
