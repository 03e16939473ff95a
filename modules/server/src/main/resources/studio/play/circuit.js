import { beside, cellsWhere, flood, mapped, same } from "../level/grid.js";
import { traitsOf } from "../level/traits.js";
import { routeOf, solvedBy } from "./solution.js";

/** Tells whether a step crosses the line that runs left from a cell. @type {(from: Cell, to: Cell, cell: Cell) => boolean} */
const crosses = (from, to, [x, y]) => from[0] < x && from[1] < y !== to[1] < y;

/** A cell of the largest stretch off the road that a lap goes round. @type {(verge: string[], lap: Cell[]) => Cell} */
function infield(verge, lap) {
  const seen = new Set();
  /** @type {Cell[]} */
  let largest = [];
  for (const cell of cellsWhere(verge, ([x, y]) => verge[y][x] === "x")) {
    const stretch = seen.has(`${cell}`) ? [] : flood(verge, cell);
    for (const part of stretch) {
      seen.add(`${part}`);
    }
    if (stretch.length > largest.length && lap.slice(1).filter((to, i) => crosses(lap[i], to, cell)).length % 2) {
      largest = stretch;
    }
  }
  return largest[0];
}

/** A lap is done on coming back to its start from the other side of the infield. @type {(game: Game, level: Level) => Rules} */
export function circuit(game, level) {
  const tiles = traitsOf(game);
  const { rows } = level;
  const lap = routeOf(level);
  const middle = infield(
    mapped(rows, (_, cell) => (tiles.has(rows, cell, "road") ? "." : "x")),
    lap,
  );
  /** @type {Position} */
  const start = { rows, at: lap[0], goals: [lap[0]] };
  /** @type {(from: Position & { round?: boolean }, direction: Direction) => Position & { round?: boolean }} */
  const move = (from, direction) => {
    const at = beside(from.at, direction);
    const round = crosses(from.at, at, middle) !== Boolean(from.round);
    return tiles.has(rows, at, "road")
      ? { ...from, at, round, outcome: round && same(at, lap[0]) ? "won" : undefined }
      : from;
  };
  return {
    aim: "Keep to the road, round the infield and back to the flag.",
    start,
    move,
    solution: () => solvedBy(level, start, move),
  };
}
