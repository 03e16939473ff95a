import { download, newest, patch, post, remove } from "../../api/client.js";
import { startDraft } from "../../api/drafts.js";
import { hasStatus } from "../../api/http.js";
import { session } from "../../api/session.js";
import { resized } from "../../edit/layers.js";
import { UNDECIDED } from "../../level/grid.js";
import { button } from "../../ui/button.js";
import { choiceField, selectField, textField } from "../../ui/fields.js";
import { ask } from "../../ui/form.js";
import { useKeys } from "../../ui/keys.js";
import { badge } from "../../ui/layout.js";
import { go, link } from "../../ui/router.js";
import { attempt, say } from "../../ui/toasts.js";
import { el, h } from "../../ui/view.js";
import { count, dotted, number } from "../../ui/words.js";
import { askForFormat } from "../library/export.js";
import { nameAndSize } from "./fields.js";
import { giveFeedback } from "./partner.js";

/** @typedef {import("./desk.js").Desk} Desk */

/** The server refuses more, but a far larger draft would not even fit in the request. */
const MOST_CELLS = 512 * 512;

/** The collection that was last saved to, which is offered first. */
let lastUsed = "";

/** @param {Desk} desk */
function undecidedNote({ game, draft, history }) {
  const blank = game.tiles.find(({ symbol }) => symbol === draft.blank)?.name;
  return history.now().rows.some((row) => row.includes(UNDECIDED)) && `Undecided cells become ${blank}.`;
}

/** @param {Desk} desk */
function askForSettings({ draft, history, saver, path }) {
  const { rows } = history.now();
  /** @param {Record<string, string>} values */
  const action = ({ name, width, height }) => {
    if (Number(width) * Number(height) > MOST_CELLS) {
      throw new Error(`A draft has at most ${number(MOST_CELLS)} cells. Choose a smaller size.`);
    }
    return saver.exchange((revision) =>
      patch(path, { revision, name, ...resized(saver.draft, Number(width), Number(height)) }),
    );
  };
  const discard = () =>
    ask(
      "Delete this draft",
      { label: "Delete", look: "danger", action: () => remove(path).then(() => go("editor")) },
      el("p", `“${draft.name}” will be gone for good. What you saved to collections stays.`),
    );
  ask(
    "Name and size",
    { label: "Change", action },
    nameAndSize(draft.name, rows[0].length, rows.length),
    el("small", "The level grows or is cut at the right and the bottom."),
    el("div", button("Delete this draft", discard, { look: "small danger" })),
  );
}

/** @param {Desk} desk */
async function askForCollection(desk) {
  const { game, draft, saver } = desk;
  /** @type {Collection[]} */
  const all = await newest("collections");
  const own = all.filter((each) => each.game === game.name && !each.ofJob && each.team === session().team);
  /** @param {Record<string, string>} values */
  const action = async ({ collection, name, rating }) => {
    await saver.save();
    /** @type {Collection} */
    const saved = await post(`${desk.path}/copies`, collection ? { collection } : { name });
    lastUsed = saved.id;
    if (rating || saver.draft.additions.length) {
      await giveFeedback(desk, rating);
    }
    say(`Saved to “${saved.name}”, which has ${count(saved.levels, "level")}.`);
  };
  ask(
    "Save to a collection",
    { label: "Save", action },
    selectField("Collection", { name: "collection", value: own.some(({ id }) => id === lastUsed) ? lastUsed : "" }, [
      ["", "A new collection"],
      ...own.map(
        ({ id, name, levels }) => /** @type {[string, string]} */ ([id, `${name} (${count(levels, "level")})`]),
      ),
    ]),
    el("div.if-new", textField("Its name", { name: "name", placeholder: `${game.name} levels` })),
    draft.turns > 0 &&
      !draft.rated &&
      choiceField("How did the room turn out, with your partner?", { name: "rating", value: "" }, [
        ["good", "Good", "More like this."],
        ["poor", "Poor", "Less like this."],
      ]),
    el("small", undecidedNote(desk)),
  );
}

/** @param {Desk} desk */
function saveState({ saver, game, history }) {
  if (hasStatus(saver.error, 404)) {
    const again = () => startDraft({ game: game.name, name: saver.draft.name, rows: history.now().rows });
    return [badge("Someone deleted this draft", "bad"), button("Keep it as a new one", again, { look: "small" })];
  }
  if (saver.error && !saver.saved) {
    const cause = hasStatus(saver.error, 0) ? "Offline" : "Not saved";
    const state = saver.backedUp
      ? badge(`${cause}: kept in this browser`, "warn")
      : badge(`${cause}: keep this tab open`, "bad");
    return el("span", { title: saver.error.message }, state);
  }
  return badge(saver.saved ? "Saved" : "Saving…");
}

/** @param {{ desk: Desk }} props */
function Actions({ desk }) {
  const { game, draft, saver, path } = desk;
  useKeys({ "Ctrl+s": () => attempt(() => askForCollection(desk)) });
  /** @param {string} format */
  const fetchAs = (format) =>
    saver.save().then(() => download(`${path}/export`, { format }, `${draft.name}.${format}`));
  return [
    button("Name and size", () => askForSettings(desk)),
    button("Export", () => askForFormat("Export this level", game, fetchAs, undecidedNote(desk)), { icon: "download" }),
    button("Save to collection", () => askForCollection(desk), { icon: "library" }),
  ];
}

/** The draft's name and whether it is saved, with the ways to take it out of the editor. @type {(desk: Desk) => import("../../ui/layout.js").Heading} */
export function heading(desk) {
  const { rows } = desk.history.layers;
  return {
    title: desk.draft.name,
    badge: el("span.row.save-state", saveState(desk)),
    lead: [
      el("a", { href: link("editor") }, "Drafts"),
      " · ",
      dotted(desk.game.name, `${rows[0].length} × ${rows.length}`),
    ],
    actions: h(Actions, { desk }),
  };
}
