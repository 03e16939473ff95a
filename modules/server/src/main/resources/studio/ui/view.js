export const { h, createContext } = preact;
export const { useContext, useEffect, useLayoutEffect, useMemo, useRef, useState } = preactHooks;

/**
 * An element, named by its tag and classes: `el("a.button", { href }, "Open")`. A string is always text, never markup.
 *
 * @param {string} selector
 * @param {Attributes | Child} [first] the attributes, or the first child
 * @param {...Child} rest
 * @returns {import("preact").JSX.Element}
 */
export function el(selector, first, ...rest) {
  const [tag, ...classes] = selector.split(".");
  const given = first?.constructor === Object;
  const attributes = /** @type {Record<string, unknown>} */ (given ? first : {});
  const children = given ? rest : [first, ...rest];
  return h(tag, { ...attributes, class: [...classes, attributes.class].join(" ").trim() || undefined }, ...children);
}

/**
 * A ref that always holds the newest value, for listeners and timers that outlive a render.
 *
 * @template T
 * @param {T} value
 */
export function useLatest(value) {
  const latest = useRef(value);
  latest.current = value;
  return latest;
}
