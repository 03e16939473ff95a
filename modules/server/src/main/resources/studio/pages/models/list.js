import { upload } from "../../api/client.js";
import { listGames } from "../../api/games.js";
import { may } from "../../api/session.js";
import { tileStrip } from "../../level/picture.js";
import { button } from "../../ui/button.js";
import { chooseFile, useFileDrop } from "../../ui/files.js";
import { page, panel, table } from "../../ui/layout.js";
import { useLoad, usePages } from "../../ui/load.js";
import { go, link } from "../../ui/router.js";
import { empty, loaded, showMore } from "../../ui/states.js";
import { attempt } from "../../ui/toasts.js";
import { el } from "../../ui/view.js";
import { ago, stem } from "../../ui/words.js";
import { newJob } from "../jobs/new-job.js";
import { sharingBadge } from "../sharing.js";

/** @param {File} file */
const uploadModel = (file) =>
  attempt(async () => {
    /** @type {Model} */
    const model = await upload("models", { name: stem(file.name) }, file, 64);
    go("models", model.id);
  });

/** @type {(game: string, model: string, look: string) => Child} */
export const generateButton = (game, model, look) =>
  may("designer") && button("Generate", () => newJob({ kind: "generate", game, model }), { icon: "jobs", look });

/** @param {Model} model */
const row = (model) => [
  el("div.row", el("a", { href: link("models", model.id) }, model.name), sharingBadge(model)),
  model.game,
  model.method,
  ago(model.createdAt),
  generateButton(model.game, model.id, "small"),
];

/** @param {Game} game */
const shippedRows = (game) =>
  game.models.map((name) => [
    el("strong", name),
    game.name,
    tileStrip(game, 6),
    name === "search" ? "Searches by the rules alone" : "A trained network",
    generateButton(game.name, name, "small"),
  ]);

export function ModelsPage() {
  /** @type {import("../../ui/load.js").Pages<Model>} */
  const pages = usePages("models", { size: 12 });
  const games = useLoad(listGames, []);
  useFileDrop(may("designer") && uploadModel);
  return page(
    {
      title: "Models",
      lead: "A model makes levels in the style that it learned. Each round of growing leaves a new one.",
      actions: may("designer") && button("Upload a model", () => chooseFile(uploadModel, ".twm"), { icon: "upload" }),
    },
    panel(
      { title: "Your team's models" },
      loaded(pages, (models) =>
        models.length
          ? [table(["Name", "Game", "Method", "Made", ""], models.map(row)), showMore(pages)]
          : empty("models", "No models yet", "Grow or train one on the Jobs page, or upload a .twm file."),
      ),
    ),
    panel(
      { title: "Ready to use" },
      loaded(games, (all) => table(["Name", "Game", "Tiles", "What it is", ""], all.flatMap(shippedRows))),
    ),
  );
}
