import { get } from "../api/client.js";
import { useEffect, useRef, useState } from "./view.js";

/**
 * @template T
 * @typedef {{ value?: T, error?: Error, reload: () => void }} Loading
 */

/**
 * Loads a value, and loads it again when a dependency changes. The last value stays until the next is there.
 *
 * @template T
 * @param {() => Promise<T>} load
 * @param {unknown[]} dependencies
 * @returns {Loading<T>}
 */
export function useLoad(load, dependencies) {
  const [state, setState] = useState(/** @type {{ value?: T, error?: Error }} */ ({}));
  const [tries, setTries] = useState(0);
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setState({ value }),
      (error) => wanted && setState(({ value }) => ({ value, error })),
    );
    return () => {
      wanted = false;
    };
  }, [...dependencies, tries]);
  return { ...state, reload: () => setTries((count) => count + 1) };
}

/**
 * @template T
 * @typedef {Loading<T[]> & { more?: () => void }} Pages `more` is there while the list goes on
 */

/**
 * A list that is paged by cursor, `size` items at a time.
 *
 * @template T
 * @param {string} path
 * @param {{ size?: number, filter?: string }} [options]
 * @returns {Pages<T>}
 */
export function usePages(path, { size = 50, filter } = {}) {
  const [wanted, setWanted] = useState(size);
  /** What `more` goes on from. Any other load starts at the top. */
  const start = useRef(/** @type {Page<T> | undefined} */ (undefined));
  const { value, error, reload } = useLoad(async () => {
    let list = start.current;
    start.current = undefined;
    // A filtered page may be short or empty, and still have a next.
    while (!list || (list.next && list.items.length < wanted)) {
      /** @type {Page<T>} */
      const page = await get(path, { limit: size, filter, cursor: list?.next });
      list = { items: [...(list?.items ?? []), ...page.items], next: page.next };
    }
    return list;
  }, [path, filter, wanted]);
  const more = () => {
    start.current = value;
    setWanted(Math.max(wanted, value?.items.length ?? 0) + size);
  };
  return { value: value?.items, error, reload, more: value?.next ? more : undefined };
}

/**
 * Runs a task now and then, while the page can be seen.
 *
 * @param {() => Promise<unknown>} task must not fail
 * @param {number} pause milliseconds between one run's end and the next one's start
 * @param {unknown[]} dependencies
 */
export function useRepeat(task, pause, dependencies) {
  useEffect(() => {
    let running = true;
    const run = async () => {
      if (!document.hidden) {
        await task();
      }
      if (running) {
        timer = setTimeout(run, pause);
      }
    };
    let timer = setTimeout(run, pause);
    return () => {
      running = false;
      clearTimeout(timer);
    };
  }, dependencies);
}
