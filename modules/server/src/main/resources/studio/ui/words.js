/** @param {number} value */
export const number = (value) => value.toLocaleString("en", { maximumFractionDigits: 1 });

/** @type {(value: number, noun: string) => string} */
export const count = (value, noun) => `${number(value)} ${noun}${value === 1 ? "" : "s"}`;

/** @param {number | null | undefined} share */
export const percent = (share) => (typeof share === "number" ? `${Math.round(share * 100)}%` : "–");

/** @param {string} text */
export const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** Turns a name such as nearestEnemy into "Nearest enemy". @param {string} name */
export const spelled = (name) => capital(name.replace(/(?<=[a-z])[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`));

/** Cuts hashes and long ids to eight digits, and leaves names as they are. @param {string} text */
export const shortIds = (text) => text.replace(/\b([0-9a-f]{8})[0-9a-f]{12,}\b/g, "$1");

/** @param {string} fileName */
export const stem = (fileName) => fileName.replace(/(?<=.)\.\w+$/, "");

/** @param {(string | number | false | undefined)[]} parts */
export const dotted = (...parts) => parts.filter(Boolean).join(" · ");

/** @param {string} time */
export const moment = (time) => new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });

/** @param {string} time */
export function ago(time) {
  const minutes = Math.floor((Date.now() - Date.parse(time)) / 60_000);
  if (minutes < 60) {
    return minutes < 1 ? "just now" : `${count(minutes, "minute")} ago`;
  }
  const hours = Math.floor(minutes / 60);
  return hours < 24 ? `${count(hours, "hour")} ago` : new Date(time).toLocaleDateString("en", { dateStyle: "medium" });
}
