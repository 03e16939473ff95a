import { startDraft } from "../../api/drafts.js";
import { gameOf, listGames } from "../../api/games.js";
import { thumbnail, tileStrip } from "../../level/picture.js";
import { ask } from "../../ui/form.js";
import { page, panel } from "../../ui/layout.js";
import { useLoad, usePages } from "../../ui/load.js";
import { link } from "../../ui/router.js";
import { empty, loaded, showMore } from "../../ui/states.js";
import { el, h } from "../../ui/view.js";
import { ago, dotted } from "../../ui/words.js";
import { nameAndSize } from "./fields.js";

/** @param {Game} game */
function askToStart(game) {
  const title = `New ${game.name} level`;
  const [columns, lines] = game.size.split("x").map(Number);
  /** @param {Record<string, string>} values */
  const action = ({ name, width, height }) =>
    startDraft({ game: game.name, name, size: `${Number(width)}x${Number(height)}` });
  ask(title, { label: "Start", action }, nameAndSize(title, columns, lines));
}

/** @param {Game} game */
const starter = (game) =>
  el(
    "button.card.starter",
    { "aria-label": `New ${game.name} level`, onClick: () => askToStart(game) },
    tileStrip(game, 5),
    el("strong", game.name),
    el("small", game.size.replace("x", " × ")),
  );

/** @param {{ draft: Draft }} props */
function DraftCard({ draft }) {
  const { value: game } = useLoad(() => gameOf(draft.id, "drafts"), []);
  return el(
    "a.card.level-card",
    { href: link("editor", draft.id) },
    game ? thumbnail(game, draft.rows) : el("div.thumbnail"),
    el("strong", draft.name),
    el("small", dotted(draft.game, ago(draft.updatedAt))),
  );
}

export function DraftsPage() {
  const games = useLoad(listGames, []);
  /** @type {import("../../ui/load.js").Pages<Draft>} */
  const pages = usePages("drafts", { size: 18 });
  return page(
    { title: "Editor", lead: "Paint a level by yourself, or in turns with a partner that learns your team's taste." },
    panel(
      { title: "Start a level" },
      loaded(games, (all) => el("div.gallery", all.map(starter))),
    ),
    panel(
      { title: "Your team's drafts" },
      loaded(pages, (drafts) =>
        drafts.length
          ? [el("div.gallery", ...drafts.map((draft) => h(DraftCard, { key: draft.id, draft }))), showMore(pages)]
          : empty("editor", "No drafts yet", "Choose a game above, or open a level in the library and edit a copy."),
      ),
    ),
  );
}
