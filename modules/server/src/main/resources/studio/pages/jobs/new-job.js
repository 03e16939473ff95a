import { newest, post } from "../../api/client.js";
import { listGames } from "../../api/games.js";
import { closeDialog, openDialog } from "../../ui/dialog.js";
import { choiceField, selectField, textField } from "../../ui/fields.js";
import { form } from "../../ui/form.js";
import { useLoad } from "../../ui/load.js";
import { go } from "../../ui/router.js";
import { loaded } from "../../ui/states.js";
import { el, h, useMemo, useState } from "../../ui/view.js";
import { count, shortIds } from "../../ui/words.js";
import { problemsOf } from "../library/upload.js";
import { amountFields, inFormWords, moreFields, requestFrom } from "./job-fields.js";

/** @typedef {{ kind: Job["kind"], name?: string, seeds?: Collection, game?: string, model?: string }} Preset */
/** @typedef {{ games: Game[], collections: Collection[], models: Model[] }} Stock */

/** Opens the form for a new job. @param {Preset} preset */
export const newJob = (preset) => openDialog("New job", h(NewJob, { preset }), "wide");

/** @param {{ preset: Preset }} props */
function NewJob({ preset }) {
  const stock = useLoad(async () => {
    /** @type {[Game[], Collection[], Model[]]} */
    const [games, collections, models] = await Promise.all([listGames(), newest("collections"), newest("models")]);
    const others = collections.filter(({ id, levels }) => levels > 0 && id !== preset.seeds?.id);
    return { games, models, collections: preset.seeds ? [preset.seeds, ...others] : others };
  }, []);
  return loaded(stock, (value) => h(JobForm, { preset, ...value }));
}

/** @type {(first: string, game: string, stock: Stock) => [string, string][]} */
function modelOptions(first, game, { games, models }) {
  const shipped = games.find(({ name }) => name === game)?.models ?? [];
  /** @type {(value: string, text: string) => [string, string]} */
  const option = (value, text) => [value, text];
  return [
    option("", first),
    ...shipped.map((name) => option(name, name === "search" ? "search (from the rules alone)" : name)),
    ...models.filter((model) => model.game === game).map(({ id, name }) => option(id, `${name} (${shortIds(id)})`)),
  ];
}

/** @param {Stock & { preset: Preset }} props */
function JobForm({ preset, ...stock }) {
  const [kind, setKind] = useState(/** @type {string} */ (preset.kind));
  const [review, setReview] = useState(preset.kind === "bootstrap" ? "human" : "auto");
  const [seedsId, setSeedsId] = useState(preset.seeds?.id ?? "");
  const [gameName, setGameName] = useState(preset.game ?? "sokoban");
  const [wantedModel, setModel] = useState(preset.model ?? "");
  // A second click, or a retry after a lost answer, must not start a second job.
  const key = useMemo(() => crypto.getRandomValues(new Uint32Array(4)).join("-"), []);
  const seeds = kind === "generate" ? undefined : stock.collections.find(({ id }) => id === seedsId);
  const game = seeds?.game ?? gameName;
  const names = [...new Set([...stock.games.map(({ name }) => name), gameName])];

  /** @param {Record<string, string>} values */
  const start = async (values) => {
    /** @type {Job} */
    const job = await post("jobs", requestFrom(values), { "Idempotency-Key": key }).catch((error) => {
      throw new Error(inFormWords(error.message));
    });
    closeDialog();
    go("jobs", job.id);
  };
  const seedsField = selectField(
    "Learn from",
    { name: "seeds", value: seedsId, onChange: (event) => setSeedsId(event.currentTarget.value) },
    [
      ["", "No examples, only the game's rules"],
      ...stock.collections.map(
        ({ id, name, levels }) => /** @type {[string, string]} */ ([id, `${name} (${count(levels, "level")})`]),
      ),
    ],
  );
  const models = modelOptions(kind === "train" ? "A blank model" : "The best model for the game", game, stock);
  const model = models.some(([value]) => value === wantedModel) ? wantedModel : "";
  // A stored model brings its own game file, which the team need not have.
  const stored = stock.models.some(({ id }) => id === model);
  const gameField = selectField(
    "Game",
    { name: stored ? "" : "game", value: gameName, onChange: (event) => setGameName(event.currentTarget.value) },
    names.map((name) => [name, name]),
  );
  const modelField = selectField(
    kind === "generate" ? "Model" : "Start from",
    { name: "model", value: model, onChange: (event) => setModel(event.currentTarget.value) },
    models,
  );
  return form(
    { label: "Start", action: start },
    seeds && problemsOf(seeds),
    choiceField("What to do", { name: "kind", value: kind, onChange: setKind }, [
      ["bootstrap", "Grow", "Make levels in rounds, and learn from those that are accepted."],
      ["generate", "Generate", "Make levels now, with a model or from a game's rules."],
      ["train", "Train", "Only teach a model, to generate with later."],
    ]),
    el(
      "div.pair",
      textField("Name", { name: "name", defaultValue: preset.name, placeholder: "Optional" }),
      kind !== "generate" && seedsField,
      !seeds && gameField,
      modelField,
    ),
    kind !== "train" &&
      choiceField("Who reviews", { name: "review", value: review, onChange: setReview }, [
        ["human", "People", "Your team accepts, rejects or edits each level."],
        ["sampled", "Spot checks", "People see a share. The rest is automatic."],
        ["auto", "Nobody", "Every new level that meets the goal is accepted."],
      ]),
    amountFields(kind, review),
    moreFields(kind, review),
  );
}
