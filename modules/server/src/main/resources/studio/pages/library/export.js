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
  csv: "A table of symbols or tile ids, for a spreadsheet.",
  tmx: "A Tiled map, with a group of layers for each level.",
  tmj: "The same map as JSON, without its images.",
  ldtk: "An LDtk project: a copy of yours, if the levels came from one.",
  zip: "A Tiled map for each level, or your LDtk project, with the images.",
  gif: "An animation of the first ten levels being solved.",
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
  // These are only other names for "jsonl" and "tmj".
  const formats = game.formats.filter((format) => !["ndjson", "json"].includes(format));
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
