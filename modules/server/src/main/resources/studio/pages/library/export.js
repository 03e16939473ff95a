import { download } from "../../api/client.js";
import { gameOf } from "../../api/games.js";
import { choiceField } from "../../ui/fields.js";
import { ask } from "../../ui/form.js";
import { el } from "../../ui/view.js";

/** @type {Record<string, string>} */
const ABOUT = {
  xsb: "For Sokoban games and editors.",
  sok: "Sokoban text, with titles and notes.",
  slc: "A Sokoban collection in XML.",
  jsonl: "Everything: tiles, solutions, metrics and origin.",
  txt: "Plain rows of characters.",
  png: "A picture of the levels side by side.",
};

/** Asks for a format, and downloads the levels of a collection or job. @type {(source: { id: string, name: string }, filter?: string) => Promise<void>} */
export const exportLevels = async ({ id, name }, filter) =>
  askForFormat(
    "Export levels",
    await gameOf(id),
    (format) => download(`collections/${id}/export`, { format, filter }, `${name}.${format}`),
    filter && "Only the levels that pass your filters are exported.",
  );

/** @type {(title: string, game: Game, then: (format: string) => unknown, note?: string | false) => void} */
export function askForFormat(title, game, then, note) {
  // "ndjson" is only another name for "jsonl".
  const formats = game.formats.filter((format) => format !== "ndjson");
  ask(
    title,
    { label: "Download", action: ({ format }) => then(format) },
    note && el("p.muted", note),
    choiceField(
      "Format",
      { name: "format", value: formats.includes("xsb") ? "xsb" : formats[0] },
      formats.map((format) => [format, `.${format}`, ABOUT[format] ?? ""]),
    ),
  );
}
