import { beside, same } from "../level/grid.js";
import { traitsOf } from "../level/traits.js";
import { solvedBy } from "./solution.js";

/** @type {(game: Game, level: Level) => Rules} */
export function sokoban(game, level) {
  const tiles = traitsOf(game);
  const targets = tiles.find(level.rows, "target");
  /** @type {(at: Cell, crates: Cell[]) => Position & { crates: Cell[] }} */
  const position = (at, crates) => {
    const rows = crates.reduce((drawn, crate) => tiles.add(drawn, crate, "crate"), bare);
    const withPlayer = tiles.add(rows, at, "player");
    const won = targets.every((target) => crates.some((crate) => same(crate, target)));
    return { rows: withPlayer, at, crates, inRows: withPlayer !== rows, outcome: won ? "won" : undefined };
  };
  const [player] = tiles.find(level.rows, "player");
  const firstCrates = tiles.find(level.rows, "crate");
  const bare = firstCrates.reduce(
    (rows, at) => tiles.drop(rows, at, "crate"),
    tiles.drop(level.rows, player, "player"),
  );
  const start = position(player, firstCrates);

  /** @type {(from: typeof start, direction: Direction) => typeof start} */
  const move = (from, direction) => {
    const to = beside(from.at, direction);
    const beyond = beside(to, direction);
    const pushed = from.crates.findIndex((crate) => same(crate, to));
    const stuck = pushed >= 0 && (!tiles.open(bare, beyond) || from.crates.some((crate) => same(crate, beyond)));
    if (stuck || !tiles.open(bare, to)) {
      return from;
    }
    return position(to, pushed < 0 ? from.crates : from.crates.with(pushed, beyond));
  };

  return { aim: "Push every crate onto a target.", start, move, solution: () => solvedBy(level, start, move) };
}
