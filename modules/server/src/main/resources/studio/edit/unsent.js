import { session } from "../api/session.js";

// Edits that the server does not have yet are kept in the browser, where they outlast a reload or a closed tab.

const VERSION = 1;

/** @param {string} subject */
const keyOf = (subject) => `tilewright.unsent/${session().team}/${subject}`;

/** Tells whether the browser took the edit; its storage may be full. @type {(subject: string, edit: object) => boolean} */
export function keepUnsent(subject, edit) {
  try {
    localStorage.setItem(keyOf(subject), JSON.stringify({ version: VERSION, ...edit }));
    return true;
  } catch {
    return false;
  }
}

/** @param {string} subject */
export const dropUnsent = (subject) => localStorage.removeItem(keyOf(subject));

/** The edits whose subject begins so. Those of a newer studio are left for it. @type {<T>(start: string) => (T & { subject: string })[]} */
export const findUnsent = (start) =>
  Object.keys(localStorage)
    .filter((key) => key.startsWith(keyOf(start)))
    .map((key) => ({ ...JSON.parse(localStorage.getItem(key) ?? "{}"), subject: key.slice(keyOf("").length) }))
    .filter(({ version }) => version === VERSION);
