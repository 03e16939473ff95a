import { beside } from "../level/grid.js";
import { traitsOf } from "../level/traits.js";
import { routeOf, solvedBy } from "./solution.js";

/**
 * `rise` and `reach` are how many more steps the runner may take up and sideways before it lands. Only a standing
 * runner has the whole jump height to rise.
 *
 * @typedef {Position & { rise: number, reach: number }} Run
 */

/** A step here is the step of the solver's `Course`. @type {(game: Game, level: Level) => Rules} */
export function platformer(game, level) {
  const { jumpHeight } = game.parameters;
  const reach = Math.max(jumpHeight, game.parameters.reach);
  const tiles = traitsOf(game);
  const route = routeOf(level);
  const end = route[route.length - 1];
  const rows = tiles.drop(level.rows, route[0], "player");
  /** @type {(cell: Cell, ...traits: string[]) => boolean} */
  const above = (cell, ...traits) => traits.some((trait) => tiles.has(rows, beside(cell, "down"), trait));
  /** @type {(cell: Cell, rising?: boolean) => boolean} going up, only a platform bears the runner */
  const lands = (cell, rising) =>
    (above(cell, "platform") || (!rising && above(cell, "solid"))) && !above(cell, "hazard");
  const standing = { rise: jumpHeight, reach };

  /** What is left of a jump after a step; nothing if the step is not allowed. @type {(from: Run, direction: Direction) => false | typeof standing} */
  const spend = (from, direction) => {
    const stands = from.rise === jumpHeight;
    if (direction === "up") {
      return from.rise > 0 && from.reach > 0 && { rise: from.rise - 1, reach: stands ? reach : from.reach - 1 };
    }
    if (direction === "down") {
      return !stands && { rise: 0, reach: Math.max(1, from.reach) };
    }
    return stands ? { rise: 0, reach: 0 } : from.reach > 0 && { rise: from.rise, reach: from.reach - 1 };
  };

  /** @type {(from: Run, direction: Direction) => Run} */
  const move = (from, direction) => {
    const at = beside(from.at, direction);
    const left = spend(from, direction);
    if (!left || !tiles.open(rows, at) || tiles.has(rows, at, "hazard")) {
      return from;
    }
    const outcome = at[0] === end[0] ? "won" : undefined;
    return { ...from, at, ...(lands(at, direction === "up") ? standing : left), outcome };
  };

  /** One step up or down, then one sideways. A held jump carries on level at its top, as far as it reaches. @type {(from: Run, held: Set<Direction>) => Run} */
  const tick = (from, held) => {
    const side = held.has("right") ? "right" : held.has("left") ? "left" : undefined;
    let now = held.has("up") ? move(from, "up") : from;
    const carried = held.has("up") && side && move(from, side) !== from;
    if (now === from && from.rise < jumpHeight && !carried) {
      now = move(from, "down");
      if (now === from && !lands(from.at)) {
        return { ...from, outcome: "lost" };
      }
    }
    return side ? move(now, side) : now;
  };

  /** @type {Run} */
  const start = {
    rows,
    at: route[0],
    goals: tiles.find(rows, "finish").length ? [] : [end],
    ...(lands(route[0]) ? standing : { rise: 0, reach: 0 }),
  };
  const aim = "Run with ← and →. Hold ↑ or Space to jump high and far.";
  return { aim, start, move, tick, solution: () => solvedBy(level, start, move) };
}
