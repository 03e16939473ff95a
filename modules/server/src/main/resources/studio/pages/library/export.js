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
export async function exportLevels({ id, name }, filter) {
  // "ndjson" is only another name for "jsonl".
  const formats = (await gameOf(id)).formats.filter((format) => format !== "ndjson");
  ask(
    "Export levels",
    {
      label: "Download",
      action: ({ format }) => download(`collections/${id}/export`, { format, filter }, `${name}.${format}`),
    },
    filter && el("p.muted", "Only the levels that pass your filters are exported."),
    choiceField(
      "Format",
      { name: "format", value: formats.includes("xsb") ? "xsb" : formats[0] },
      formats.map((format) => [format, `.${format}`, ABOUT[format] ?? ""]),
    ),
  );
}
