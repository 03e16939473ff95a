import { platformer } from "./platformer.js";
import { sokoban } from "./sokoban.js";
import { keyDoor, maze } from "./walking.js";

/** @type {Record<string, (game: Game, level: Level) => Rules>} by mechanic */
const RULES = { sokoban, maze, "key-door": keyDoor, platformer };

/** @type {(game: Game, level: Level) => boolean} */
export const canPlay = (game, level) => game.mechanic in RULES && level.verdict === "playable";

/** @type {(game: Game, level: Level) => Rules} */
export const rulesFor = (game, level) => RULES[game.mechanic](game, level);
