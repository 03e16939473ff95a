import { beside, same } from "../level/grid.js";
import { traitsOf } from "../level/traits.js";
import { routeOf, solvedBy } from "./solution.js";

/** @type {(level: Level, aim: string, start: Position, enter: (from: Position, to: Cell) => Position) => Rules} */
function walk(level, aim, start, enter) {
  /** @type {Rules["move"]} */
  const move = (from, direction) => enter(from, beside(from.at, direction));
  return { aim, start, move, solution: () => solvedBy(level, start, move) };
}

/** A maze has no start or end of its own, so it is played along the solver's long path. @type {(game: Game, level: Level) => Rules} */
export function maze(game, level) {
  const tiles = traitsOf(game);
  const route = routeOf(level);
  const end = route[route.length - 1];
  return walk(level, "Find the way to the flag.", { rows: level.rows, at: route[0], goals: [end] }, (from, to) =>
    tiles.open(from.rows, to) ? { ...from, at: to, outcome: same(to, end) ? "won" : undefined } : from,
  );
}

/** Enemies stand still and do no harm, as for the solver. @type {(game: Game, level: Level) => Rules} */
export function keyDoor(game, level) {
  const tiles = traitsOf(game);
  const [at] = routeOf(level);
  const start = { rows: tiles.drop(level.rows, at, "player"), at };
  return walk(level, "Fetch the key, then reach the door.", start, (from, to) => {
    const atDoor = tiles.has(from.rows, to, "door");
    if (!tiles.open(from.rows, to) || (atDoor && tiles.find(from.rows, "key").length > 0)) {
      return from;
    }
    const rows = tiles.has(from.rows, to, "key") ? tiles.drop(from.rows, to, "key") : from.rows;
    return { rows, at: to, outcome: atDoor ? "won" : undefined };
  });
}

/** The exits that are still to be reached are flagged. @type {(game: Game, level: Level) => Rules} */
export function room(game, level) {
  const tiles = traitsOf(game);
  const { rows } = level;
  /** @type {(at: Cell, exits?: Cell[]) => Position} */
  const arrive = (at, exits = []) => {
    const goals = exits.filter((exit) => !same(exit, at));
    return { rows, at, goals, outcome: goals.length ? undefined : "won" };
  };
  return walk(level, "Reach every door and stair.", arrive(routeOf(level)[0], tiles.find(rows, "exit")), (from, to) =>
    tiles.open(rows, to) && !tiles.has(rows, to, "hazard") ? arrive(to, from.goals) : from,
  );
}
