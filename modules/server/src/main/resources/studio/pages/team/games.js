import { post } from "../../api/client.js";
import { listGames } from "../../api/games.js";
import { tileStrip } from "../../level/picture.js";
import { button } from "../../ui/button.js";
import { codeField } from "../../ui/fields.js";
import { chooseFile } from "../../ui/files.js";
import { ask } from "../../ui/form.js";
import { badge, panel, table } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { loaded } from "../../ui/states.js";
import { el } from "../../ui/view.js";

export function Games() {
  const games = useLoad(listGames, []);
  /** @type {(title: string, text: string) => void} */
  const edit = (title, text) =>
    ask(
      title,
      { label: "Save", action: ({ source }) => post("games", { source }).then(games.reload) },
      codeField(
        "Game file",
        { name: "source", defaultValue: text, required: true },
        "It replaces your team's game of the same name. Levels made earlier keep their rules.",
      ),
    );
  /** @param {Game} game */
  const vary = ({ name, source }) => edit(`A variant of ${name}`, source.replace(/^name:.*$/m, `name: my-${name}`));
  /** @param {Game} game */
  const row = (game) => [
    el("div.row", el("strong", game.name), game.builtIn && badge("Built in")),
    tileStrip(game, 8),
    game.mechanic,
    game.size,
    game.builtIn
      ? button("Make a variant", () => vary(game), { look: "small" })
      : button("Edit", () => edit(`Edit ${game.name}`, game.source), { look: "small" }),
  ];
  const add = () =>
    chooseFile(async (file) => edit(`Add ${file.name}`, await file.slice(0, 200_000).text()), ".yaml,.yml");
  return panel(
    {
      title: "Games",
      lead: "A game is a short file of tiles, rules and goals.",
      actions: button("Add a game file", add, { icon: "upload", look: "primary" }),
    },
    loaded(games, (all) => table(["Name", "Tiles", "Mechanic", "Size", ""], all.map(row))),
  );
}
