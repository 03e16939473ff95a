import { post } from "../../api/client.js";
import { FREE, isLocked, LOCKED } from "../../edit/layers.js";
import { inBox } from "../../edit/shapes.js";
import { mapped, UNDECIDED } from "../../level/grid.js";
import { button } from "../../ui/button.js";
import { selectField } from "../../ui/fields.js";
import { useLoad } from "../../ui/load.js";
import { say } from "../../ui/toasts.js";
import { el, useState } from "../../ui/view.js";
import { inFormWords } from "../jobs/job-fields.js";
import { modelsFor } from "./models.js";
import { withSuggestion } from "./suggestions.js";

/**
 * What a model may change: the selected box, else the undecided cells, else everything. Never a locked cell.
 *
 * @type {(layers: Layers, selection: Box | undefined, onLayout: boolean) => { words: string, has: (symbol: string, cell: Cell) => boolean }}
 */
function scopeOf({ rows, lock }, selection, onLayout) {
  if (selection) {
    return { words: `the ${selection.width} × ${selection.height} box`, has: (_, cell) => inBox(selection, cell) };
  }
  if (!onLayout && rows.some((row) => row.includes(UNDECIDED))) {
    return { words: "the undecided cells", has: (symbol) => symbol === UNDECIDED };
  }
  return {
    words: lock?.some((row) => row.includes(LOCKED)) ? "all that is not locked" : "the whole level",
    has: () => true,
  };
}

/**
 * Has a model fill a part of the level, once or in four ways to choose from.
 *
 * @param {object} props
 * @param {import("./desk.js").Desk} props.desk
 * @param {boolean} props.idle
 * @param {Box} [props.selection]
 * @param {boolean} props.onLayout
 * @param {(offer: import("./suggestions.js").Offer) => void} props.setOffer
 * @param {() => void} props.showLevel
 */
export function GeneratePanel({ desk, idle, selection, onLayout, setOffer, showLevel }) {
  const { game, history, saver } = desk;
  const [wanted, choose] = useState("");
  const models = useLoad(() => Promise.all([modelsFor(game), modelsFor(game, "toad")]), []);
  const [all, followers] = models.value ?? [[], []];
  /** @type {[string, string][]} */
  const options = onLayout ? followers : [["", "The best for this size"], ["partner", "Your team's partner"], ...all];
  const [model] = options.find(([value]) => value === wanted) ?? options[0] ?? [];
  const scope = scopeOf(history.layers, selection, onLayout);

  /** @param {number} count */
  const ask = async (count) => {
    await saver.save();
    const layers = history.now();
    const lock = mapped(layers.rows, (symbol, cell) =>
      scope.has(symbol, cell) && !isLocked(layers, cell) ? FREE : LOCKED,
    );
    const [seed] = crypto.getRandomValues(new Uint32Array(1));
    const request = { model: model || undefined, count, seed, lock, followLayout: onLayout };
    /** @type {Page<Level>} */
    const { items } = await post(`${desk.path}/suggestions`, request).catch((error) => {
      throw new Error(inFormWords(error.message));
    });
    showLevel();
    return { levels: items, lock, asked: layers.rows, box: selection };
  };
  const regenerate = async () => {
    const offer = await ask(1);
    history.change({ rows: withSuggestion(history.now(), offer, offer.levels[0]) });
    say(`Regenerated ${scope.words} with ${offer.levels[0].origin?.model}.`);
  };
  /** @type {(name: string, label: string, shortcut: string, task: () => Promise<unknown>) => Child} */
  const action = (name, label, shortcut, task) =>
    button(desk.busy === name ? "Working…" : label, () => desk.work(name, task), {
      shortcut,
      disabled: !idle || Boolean(desk.busy) || model === undefined,
    });
  /** The keys go back to the level once a model is chosen with the pointer. @param {HTMLInputElement} menu */
  const chosen = (menu) => {
    choose(menu.value);
    if (menu.matches(":hover")) {
      menu.blur();
    }
  };
  const about = !onLayout
    ? `Changes ${scope.words}.${selection ? "" : " Select a box with M to change only that."}`
    : model
      ? `Sketch where tiles should lie, such as the ground or the road. The model fills ${scope.words} to match.`
      : `Only a TOAD-GAN model follows a layout, and ${game.name} has none. Train one with the method “toad”, under Jobs.`;
  return el(
    "section.stack.generate",
    { "aria-label": "Generate" },
    el("h3", onLayout ? "Generate from the layout" : "Generate"),
    model !== undefined &&
      selectField("Model", { value: model, onChange: (event) => chosen(event.currentTarget) }, options),
    el(
      "div.row.even",
      action("regenerate", onLayout ? "Fill layout" : "Regenerate", "g", regenerate),
      action("suggest", "Suggest 4", "v", () => ask(4).then(setOffer)),
    ),
    el("small", about),
  );
}
