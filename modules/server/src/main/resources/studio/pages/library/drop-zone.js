import { button } from "../../ui/button.js";
import { chooseFile, useFileDrop } from "../../ui/files.js";
import { icon } from "../../ui/icons.js";
import { el } from "../../ui/view.js";

/** Invites a level file, which may be dropped anywhere on the page. @param {{ title: string, onFile: (file: File) => void }} props */
export function DropZone({ title, onFile }) {
  const over = useFileDrop(onFile);
  return el(
    "div.drop-zone",
    { class: over ? "over" : "" },
    el("span.emblem", icon("upload")),
    el("div", el("strong", title), el("small", "Tiled, LDtk, Sokoban, text, CSV, records or a zip, up to 16 MB")),
    button("Choose a file", () => chooseFile(onFile)),
  );
}
