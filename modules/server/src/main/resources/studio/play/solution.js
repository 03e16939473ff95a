/** @type {Record<string, Direction>} */
const LURD = { l: "left", u: "up", r: "right", d: "down" };

/** The solution of a game that is not Sokoban: the cells that the player passes. @param {Level} level */
export const routeOf = (level) => /** @type {Cell[]} */ (level.solution);

/** @type {(level: Level) => Direction[]} */
function directions(level) {
  if (typeof level.solution === "string") {
    return [...level.solution.toLowerCase()].map((letter) => LURD[letter]);
  }
  const route = routeOf(level);
  return route.slice(1).map(([x, y], i) => {
    const [fromX, fromY] = route[i];
    return x === fromX ? (y < fromY ? "up" : "down") : x < fromX ? "left" : "right";
  });
}

/**
 * Plays the solver's solution by the page's own rules.
 *
 * @type {<P>(level: Level, start: P, move: (from: P, direction: Direction) => P) => P[]}
 */
export function solvedBy(level, start, move) {
  const positions = [start];
  for (const direction of directions(level)) {
    positions.push(move(positions[positions.length - 1], direction));
  }
  return positions;
}
