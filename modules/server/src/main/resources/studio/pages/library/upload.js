import { upload } from "../../api/client.js";
import { listGames } from "../../api/games.js";
import { closeDialog, openDialog } from "../../ui/dialog.js";
import { selectField } from "../../ui/fields.js";
import { form } from "../../ui/form.js";
import { useLoad } from "../../ui/load.js";
import { loaded, notice } from "../../ui/states.js";
import { messageOf } from "../../ui/toasts.js";
import { el, h } from "../../ui/view.js";
import { count, stem } from "../../ui/words.js";

/** Files of these types say which game they are for. */
const SELF_DESCRIBING = /\.(xsb|sok|slc|jsonl|ndjson)$/i;

/** Uploads a level file, and asks for its game if the file cannot say. @type {(file: File, then: (collection: Collection) => void) => void} */
export const uploadLevels = (file, then) => openDialog(`Upload ${file.name}`, h(Upload, { file, then }));

/** @param {{ file: File, then: (collection: Collection) => void }} props */
function Upload({ file, then }) {
  /** @param {string} [game] */
  const send = async (game) => {
    /** @type {Collection} */
    const collection = await upload("collections", { filename: file.name, name: stem(file.name), game }, file, 16);
    closeDialog();
    then(collection);
  };
  const first = useLoad(async () => {
    const refusal = SELF_DESCRIBING.test(file.name) ? await send().then(() => "", messageOf) : "";
    return { refusal, games: await listGames() };
  }, []);
  return loaded(first, ({ refusal, games }) =>
    form(
      { label: "Upload", action: ({ game }) => send(game) },
      refusal && notice("bad", refusal),
      selectField(
        "Which game are these levels for?",
        { name: "game" },
        [["", "Work it out from the file"], ...games.map(({ name }) => /** @type {[string, string]} */ ([name, name]))],
        "Levels can be proven playable only if their game is known.",
      ),
    ),
  );
}

/** What was wrong with the levels of an upload, if anything. @param {Collection} collection */
export const problemsOf = ({ problems = [] }) =>
  problems.length > 0 &&
  notice(
    "warn",
    el(
      "details",
      { open: problems.length <= 3 },
      el("summary", `The file has ${count(problems.length, "problem")}. Its other levels are fine.`),
      el(
        "ul",
        problems.map((problem) => el("li", problem)),
      ),
    ),
  );
