import { get } from "../api/client.js";
import { gameOf } from "../api/games.js";
import { openDialog } from "../ui/dialog.js";
import { useLoad } from "../ui/load.js";
import { el, h } from "../ui/view.js";
import { caption } from "./facts.js";
import { isLong } from "./grid.js";
import { thumbnail } from "./picture.js";
import { Viewer } from "./viewer.js";

/** Cards that each open their level. @type {(game: Game, levels: Level[], collection: string) => Child} */
export function gallery(game, levels, collection) {
  const cards = levels.map((level, first) =>
    el(
      "button.card.level-card",
      {
        class: level.verdict === "unplayable" ? "unplayable" : "",
        onClick: () => openDialog("Level", h(Viewer, { game, levels, first, collection }), "viewer"),
      },
      thumbnail(game, level.rows),
      el("strong", level.name),
      el("small", caption(level)),
    ),
  );
  return el("div.gallery", { class: levels.some((level) => isLong(level.rows)) ? "long" : "" }, cards);
}

/**
 * The first few levels of a collection or job.
 *
 * @param {{ id: string, levels: number, most: number }} props `levels` is how many it has
 */
export function Preview({ id, levels, most }) {
  const { value } = useLoad(async () => {
    /** @type {[Game, Page<Level>] | undefined} */
    const both = levels ? await Promise.all([gameOf(id), get(`collections/${id}/levels`, { limit: most })]) : undefined;
    return both?.[1].items.map((level) => thumbnail(both[0], level.rows));
  }, [id, Math.min(levels, most)]);
  return el("div.preview", { style: { "--count": most } }, value);
}
