import { UNDECIDED } from "../level/grid.js";
import { useKeys } from "../ui/keys.js";
import { say } from "../ui/toasts.js";
import { paint, paste } from "./brush.js";
import { cellsIn, cut } from "./shapes.js";

/** What was copied last, which can be pasted into any level with those tiles. @type {string[]} */
let copied = [];

/**
 * Binds the keys that erase, copy and paste, unless there is no cursor.
 *
 * @type {(game: Game, history: import("./history.js").History, cursor?: Cell, selection?: Box) => void}
 */
export function useClipboard(game, history, cursor, selection) {
  /** @param {Cell[]} cells */
  const erase = (cells) => history.change({ rows: paint(game, history.now(), cells, UNDECIDED) });
  /** @param {Box} box */
  const copy = (box) => {
    copied = cut(history.now().rows, box);
    say("Copied. Point at a cell and press Ctrl+V.");
  };
  /** @param {Cell} corner */
  const put = (corner) => {
    const known = new Set([UNDECIDED, ...game.tiles.map((tile) => tile.symbol)]);
    return [...copied.join("")].every((symbol) => known.has(symbol))
      ? history.change({ rows: paste(history.now(), copied, corner) })
      : say(`What you copied has tiles that ${game.name} does not.`, true);
  };
  const remove = cursor && (() => erase(selection ? cellsIn(selection) : [cursor]));
  useKeys({
    Delete: remove,
    Backspace: remove,
    "Ctrl+c": cursor && selection && (() => copy(selection)),
    "Ctrl+v": cursor && (() => put(cursor)),
  });
}
