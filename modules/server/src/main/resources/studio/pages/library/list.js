import { may } from "../../api/session.js";
import { Preview } from "../../level/gallery.js";
import { button } from "../../ui/button.js";
import { openDialog } from "../../ui/dialog.js";
import { page } from "../../ui/layout.js";
import { usePages } from "../../ui/load.js";
import { go, link } from "../../ui/router.js";
import { empty, loaded, showMore } from "../../ui/states.js";
import { el, h } from "../../ui/view.js";
import { ago, count, dotted } from "../../ui/words.js";
import { sharingBadge } from "../sharing.js";
import { DropZone } from "./drop-zone.js";
import { problemsOf, uploadLevels } from "./upload.js";

/** @param {Collection} collection */
export const summary = ({ levels, game, ofJob, createdAt }) =>
  dotted(count(levels, "level"), game, `${ofJob ? "made" : "added"} ${ago(createdAt)}`);

/** @param {Collection} collection */
const card = (collection) =>
  el(
    "a.card.collection-card",
    { key: collection.id, href: link("library", collection.id) },
    h(Preview, { id: collection.id, levels: collection.levels, most: 3 }),
    el("div.row", el("h2", collection.name), sharingBadge(collection)),
    el("small", summary(collection)),
  );

/** @param {Collection} collection */
function showUploaded(collection) {
  const open = () => go("library", collection.id);
  const problems = problemsOf(collection);
  return problems
    ? openDialog(
        "Uploaded",
        el("div.form", problems, el("footer", button("See the levels", open, { look: "primary" }))),
      )
    : open();
}

export function LibraryPage() {
  /** @type {import("../../ui/load.js").Pages<Collection>} */
  const pages = usePages("collections", { size: 24 });
  /** @param {File} file */
  const onFile = (file) =>
    uploadLevels(file, (collection) => {
      pages.reload();
      showUploaded(collection);
    });
  return page(
    { title: "Library", lead: "The levels that your team uploaded or made, and those that other teams published." },
    may("designer") && h(DropZone, { title: "Drop a file of levels to add it", onFile }),
    loaded(pages, (all) => {
      const collections = all.filter(({ levels }) => levels > 0);
      return collections.length || pages.more
        ? [el("div.cards", collections.map(card)), showMore(pages)]
        : empty("library", "No levels yet", "Uploaded files and the levels that jobs make are kept here.");
    }),
  );
}
