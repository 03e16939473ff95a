type Direction = "left" | "up" | "right" | "down";

/** One moment of a level being played. */
interface Position {
  rows: string[];
  at: Cell;
  /** Whether the rows show the player. If not, a figure is drawn over them. */
  inRows?: boolean;
  /** Where to get to, if no tile shows it. */
  goals?: Cell[];
  outcome?: "won" | "lost";
}

/** A mechanic as the page plays it. It allows the moves that the mechanic's solver does. */
interface Rules {
  aim: string;
  start: Position;
  /** The position after a move: the same object if the move is not allowed. */
  move(from: Position, direction: Direction): Position;
  /** For a game that runs by the clock: the position one tick later, with these keys held. */
  tick?(from: Position, held: Set<Direction>): Position;
  /** The solver's solution, position by position. */
  solution(): Position[];
}
