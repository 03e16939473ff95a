import { circuit } from "./circuit.js";
import { platformer } from "./platformer.js";
import { sokoban } from "./sokoban.js";
import { keyDoor, maze, room } from "./walking.js";

/** @type {Record<string, (game: Game, level: Level) => Rules>} by mechanic */
const RULES = { sokoban, maze, "key-door": keyDoor, room, platformer, circuit };

/** Only a level that is proven playable has a solution. @type {(game: Game, level: Level) => boolean} */
export const canPlay = (game, level) => game.mechanic in RULES && Boolean(level.solution?.length);

/** @type {(game: Game, level: Level) => Rules} */
export const rulesFor = (game, level) => RULES[game.mechanic](game, level);
