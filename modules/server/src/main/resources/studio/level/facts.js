import { icon } from "../ui/icons.js";
import { facts } from "../ui/layout.js";
import { el } from "../ui/view.js";
import { capital, count, dotted, number, shortIds, spelled } from "../ui/words.js";

/** Metrics that are the same in nearly every playable level, and so tell a designer nothing. */
const CONSTANT = ["players", "keys", "doors", "targets", "regions", "forbidden", "progress", "span"];
const TELLING = ["moves", "pushes", "path", "jumps", "lap"];

/** What the server can measure in a level of any game, for filters and the expressive range. */
export const SHAPE_METRICS = ["solidPercent", "edgePercent", "mirrorPercent"];

/** The metrics worth showing first, and then the others. @param {string[]} names */
export function byInterest(names) {
  /** @param {string} name */
  const rank = (name) => (TELLING.includes(name) ? 0 : CONSTANT.includes(name) ? 2 : 1);
  return names.toSorted((a, b) => rank(a) - rank(b));
}

/** @param {Level} level */
export function caption({ verdict, metrics = {} }) {
  const shown = byInterest(Object.keys(metrics)).slice(0, 2);
  return verdict === "unplayable"
    ? "Not playable"
    : dotted(...shown.map((name) => `${spelled(name)} ${number(metrics[name])}`));
}

/** @type {(game: Game, level: Level) => Child} */
export function verdictLine(game, { verdict, reason }) {
  if (verdict === "playable") {
    return el("div.verdict.good", icon("check"), el("strong", "Playable"));
  }
  if (verdict === "unplayable") {
    return el("div.verdict.bad", icon("cross"), el("strong", "Not playable"), el("p", `${capital(reason ?? "")}.`));
  }
  const why = game.mechanic === "none" ? "This game has no rules to check." : "The solver ran out of time.";
  return el("div.verdict.warn", icon("alert"), el("strong", "Not proven"), el("p", why));
}

/** @param {Level} level */
export const metricFacts = ({ rows, metrics = {} }) =>
  facts([
    ...byInterest(Object.keys(metrics)).map(
      (name) => /** @type {[string, string]} */ ([spelled(name), number(metrics[name])]),
    ),
    ["Size", `${rows[0].length} × ${rows.length}`],
  ]);

/** @param {Level} level */
export const originFacts = ({ origin, notes = {} }) =>
  facts([
    origin ? ["Made by", shortIds(origin.model)] : ["Source", "A file, or the editor"],
    origin?.round ? ["Round", origin.round] : undefined,
    origin && ["Seed", origin.seed],
    origin && ["Attempt", origin.index],
    origin && ["Repaired", origin.repairEdits ? count(origin.repairEdits, "tile") : "No"],
    ...Object.entries(notes).map(([name, text]) => /** @type {[string, string]} */ ([spelled(name), text])),
  ]);
