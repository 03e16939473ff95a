import { store } from "./store.js";

/** @typedef {{ page: string, id?: string }} Route */

/** @returns {Route} */
function read() {
  const [, page, id] = location.hash.match(/^#\/(\w+)(?:\/([\w.-]+))?$/) ?? [];
  return { page: page ?? "", id };
}

const route = store(read());
addEventListener("hashchange", () => route.set(read()));

export const useRoute = route.use;

/** @type {(page: string, id?: string) => string} */
export const link = (page, id) => (id ? `#/${page}/${id}` : `#/${page}`);

/** @type {(page: string, id?: string) => void} */
export const go = (page, id) => location.assign(link(page, id));

/**
 * Goes to a page, and takes the present address out of the history.
 *
 * @param {string} page
 */
export function replace(page) {
  history.replaceState(null, "", link(page));
  route.set(read());
}
