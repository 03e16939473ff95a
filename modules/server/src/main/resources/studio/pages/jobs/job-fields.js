import { numberField, selectField, textField } from "../../ui/fields.js";
import { el } from "../../ui/view.js";

const NUMBERS = [
  "count",
  "rounds",
  "seed",
  "minDistance",
  "reviewers",
  "quorum",
  "reviewsPerRound",
  "steps",
  "minutes",
];

/** How much a job should do. @type {(kind: string, review: string) => Child} */
export function amountFields(kind, review) {
  const grows = kind === "bootstrap";
  const usual = !grows ? 10 : review === "human" ? 12 : 100;
  return el(
    "div.pair",
    kind !== "train" &&
      numberField(grows ? "Levels to accept in each round" : "Levels to accept", {
        name: "count",
        key: usual,
        defaultValue: `${usual}`,
        max: 1_000_000,
      }),
    grows && numberField("Rounds", { name: "rounds", defaultValue: "8", max: 1000 }),
    kind !== "train" &&
      review === "sampled" &&
      numberField("Share that people see, in %", { name: "sample", defaultValue: "10", max: 100, required: true }),
    kind === "train" &&
      numberField("Minutes to train", { name: "minutes", min: 0.1, step: "any", placeholder: "As the method likes" }),
  );
}

/** What most jobs leave as it is. @type {(kind: string, review: string) => Child} */
export function moreFields(kind, review) {
  const makes = kind !== "train";
  const people = makes && review !== "auto";
  const placeholder = "Automatic";
  return el(
    "details",
    el("summary", "More options"),
    el(
      "div.pair",
      makes && [
        textField(
          "Targets",
          { name: "targets", placeholder: "moves=30..60, crates=3" },
          "Ranges that every level must lie in.",
        ),
        textField("Size", { name: "size", placeholder, pattern: "\\d+x\\d+" }, "Width and height, such as 9x7."),
        numberField(
          "Least difference",
          { name: "minDistance", min: 0, max: 1000, placeholder },
          "How many tiles any two levels must differ in.",
        ),
      ],
      numberField(
        "Random seed",
        { name: "seed", min: 0, defaultValue: `${Math.floor(Math.random() * 10_000)}` },
        "The same seed gives the same levels.",
      ),
      people && [
        numberField(
          "Reviewers for each level",
          { name: "reviewers", max: 20, placeholder: "1" },
          "They do not see each other's decisions.",
        ),
        numberField("Reviewers who must accept", { name: "quorum", max: 20, placeholder: "A majority" }),
      ],
      people &&
        kind === "bootstrap" &&
        numberField("Most reviews in a round", { name: "reviewsPerRound", placeholder }),
      kind !== "generate" && [
        numberField("Training steps", { name: "steps", placeholder }),
        selectField("Training effort", { name: "preset" }, [
          ["quick", "Quick"],
          ["paper", "As in the method's paper"],
        ]),
      ],
      kind === "train" && [
        textField(
          "Method",
          { name: "method", placeholder, maxLength: 20 },
          "lm learns from examples, pcgrl from rules, pcgpt from edits, toad from one level, partner from rooms.",
        ),
        selectField("How a pcgrl agent edits", { name: "representation" }, [
          ["", placeholder],
          ["wide", "Wide: any cell it likes"],
          ["narrow", "Narrow: the cell it is shown"],
          ["turtle", "Turtle: it walks there"],
        ]),
      ],
    ),
  );
}

/** @param {string} text such as "moves=30..60, crates=3" */
function targetsIn(text) {
  const pairs = text.split(",").map((target) => target.split("=").map((part) => part.trim()));
  if (pairs.some((pair) => pair.length !== 2 || pair.includes(""))) {
    throw new Error(`The targets “${text}” cannot be read. Write them like this: moves=30..60, crates=3`);
  }
  return Object.fromEntries(pairs);
}

/** The API's NewJob for what was typed into the form. @param {Record<string, string>} values */
export function requestFrom({ targets, sample, review, ...values }) {
  return {
    ...Object.fromEntries(
      Object.entries(values).map(([name, text]) => [name, NUMBERS.includes(name) ? Number(text) : text]),
    ),
    review: review === "sampled" ? "auto" : review,
    sample: sample && Number(sample) / 100,
    targets: targets && targetsIn(targets),
  };
}

/** @type {Record<string, string>} */
const FLAGS = { "--target": "Targets", "--size": "Size", "--min-distance": "Least difference", "--model": "Model" };

/** The server's advice names command-line flags. This puts the form's fields in their place. @param {string} advice */
export const inFormWords = (advice) =>
  advice.replace(/--[a-z-]+/g, (flag) => (FLAGS[flag] ? `“${FLAGS[flag]}”` : flag));
