import { h } from "./view.js";

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  jobs: "M11 2 4 11h5l-1 7 8-10h-5z",
  review: "M2 10s3-6 8-6 8 6 8 6-3 6-8 6-8-6-8-6zm8-2.2a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 0 0 0-4.4z",
  library: "M3 3h5.5v5.5H3zm8.5 0H17v5.5h-5.5zM3 11.5h5.5V17H3zm8.5 0H17V17h-5.5z",
  evaluation: "M3 3v14h14M6.5 13l3-4 3 2L17 5",
  models: "m10 2 7 4v8l-7 4-7-4V6zM3 6l7 4 7-4m-7 4v8",
  team: "M7.5 3.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM2 17c0-6 11-6 11 0m0-13.3c3 .8 3 4.8 0 5.6m2.5 3.7c1.5.7 2.5 2 2.5 4",
  editor: "M3 3h14v5M3 3v14h5M3 8h8M8 3v8m2 6.5.7-3L16 9.2l2.3 2.3L13 16.8z",
  brush: "m17 3-8 7 1.5 1.5zM8.5 11C5 10 6.5 15 3 16c4 2 8-1 5.5-5z",
  fill: "m7 2 8 8-6 6-6-6 5.5-5.5M3 10h12m2 3c-2 3-1 4 0 4s2-1 0-4z",
  rectangle: "M3 5h14v10H3zm0 5 5-5m-4 10L14 5M9 15l8-8m-3 8 3-3",
  erase: "m8 16-5-4.5L11.5 3 17 8.5 9.5 16zm0 0h9M7 7.5l5.5 5.5",
  pick: "m10 5 5 5m-3.5-3.5 3-3c1.5-1.5 3.5.5 2 2l-3 3M11 6l-7 7-1 4 4-1 7-7",
  lock: "M4.5 9h11v8h-11zM7 9V6a3 3 0 0 1 6 0v3",
  select: "M3 6V3h3m3 0h2m3 0h3v3m0 3v2m0 3v3h-3m-3 0H9m-3 0H3v-3m0-3V9",
  mirror: "M10 2v3m0 3.5v3m0 3.5v3M7 6v8l-5-4zm6 0v8l5-4z",
  mirrors: "M10 2v16M2 10h16M7 4v3H4zm6 0v3h3zM7 16v-3H4zm6 0v-3h3z",
  redo: "m13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3",
  minus: "M4 10h12",
  fit: "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4",
  repair: "M12.5 3a4.2 4.2 0 0 0-3.8 5.8L3 14.5 5.5 17l5.7-5.7A4.2 4.2 0 0 0 17 7.5l-2.5 1-3-3z",
  partner: "m8 4 1.7 4.8 4.8 1.7-4.8 1.7L8 17l-1.7-4.8-4.8-1.7 4.8-1.7zm7.5-2v5M13 4.5h5",
  check: "m4 10.5 4 4 8-9",
  cross: "m5 5 10 10m0-10L5 15",
  plus: "M10 4v12M4 10h12",
  edit: "m3 17 1-4L14 3l3 3L7 16zm9-12 3 3",
  undo: "M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9",
  play: "M6 3.5v13L16.5 10z",
  route: "M3 16h4v-6h6V4h4m-2-2 2 2-2 2",
  upload: "M10 13V3M6 7l4-4 4 4M3 13v4h14v-4",
  download: "M10 3v10M6 9l4 4 4-4M3 13v4h14v-4",
  alert: "M10 3 2 17h16zm0 5.5v3.5m0 2.5v.01",
  clock: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM10 6v4l3 2",
  moon: "M17 12A7.3 7.3 0 1 1 8 3a6.5 6.5 0 0 0 9 9z",
  sun: "M10 6.5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM10 2v1.5m0 13V18M2 10h1.5m13 0H18M4.3 4.3l1 1m9.4 9.4 1 1m0-11.4-1 1m-9.4 9.4-1 1",
  keys: "M2 5h16v10H2zm4 7h8M5.5 8.5h.01m3 0h.01m3 0h.01m3 0h.01",
  leave: "M8 3H3v14h5m5-11 4 4-4 4m4-4H8",
  left: "m12 4-6 6 6 6",
  up: "m4 12 6-6 6 6",
  right: "m8 4 6 6-6 6",
  down: "m4 8 6 6 6-6",
};

/** @typedef {keyof typeof PATHS} IconName */

/** @param {IconName} name */
export const icon = (name) =>
  h("svg", { class: "icon", viewBox: "0 0 20 20", "aria-hidden": true }, h("path", { d: PATHS[name] }));
