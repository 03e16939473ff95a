import { figure, flag } from "../level/marks.js";
import { Stage } from "../level/stage.js";
import { h } from "../ui/view.js";

/** The stage at one moment of play. @type {(game: Game, position: Position, banner: Child, marks?: Child) => Child} */
export const scene = (game, { rows, at, goals = [], inRows }, banner, marks) =>
  h(Stage, { game, rows, follow: at, banner, marks: [marks, goals.map(flag), !inRows && figure(at)] });
