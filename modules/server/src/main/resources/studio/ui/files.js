import { useEffect, useLatest, useState } from "./view.js";

/** Opens the browser's file chooser. @type {(onFile: (file: File) => void, accept?: string) => void} */
export function chooseFile(onFile, accept = "") {
  const input = Object.assign(document.createElement("input"), { type: "file", accept });
  input.addEventListener("change", () => input.files?.[0] && onFile(input.files[0]));
  input.click();
}

/**
 * Takes a file that is dropped anywhere on the page, and tells whether one is being held over it.
 *
 * @param {((file: File) => void) | false} onFile
 */
export function useFileDrop(onFile) {
  const [over, setOver] = useState(false);
  const latest = useLatest(onFile);
  useEffect(() => {
    const done = new AbortController();
    /** @param {DragEvent} event */
    const listener = (event) => {
      if (latest.current && event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        setOver(event.type === "dragover");
        const [file] = event.dataTransfer.files;
        if (event.type === "drop" && file) {
          latest.current(file);
        }
      }
    };
    for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
      addEventListener(type, listener, { signal: done.signal });
    }
    return () => done.abort();
  }, []);
  return over;
}

/** Hands a file to the browser's downloads. @type {(content: Blob, name: string) => void} */
export function saveFile(content, name) {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
