import { h } from "./view.js";

/** Strokes on a grid of 20 by 20. */
const PATHS = {
  jobs: "M11 2 4 11h5l-1 7 8-10h-5z",
  review: "M2 10s3-6 8-6 8 6 8 6-3 6-8 6-8-6-8-6zm8-2.2a2.2 2.2 0 1 0 0 4.4 2.2 2.2 0 0 0 0-4.4z",
  library: "M3 3h5.5v5.5H3zm8.5 0H17v5.5h-5.5zM3 11.5h5.5V17H3zm8.5 0H17V17h-5.5z",
  evaluation: "M3 3v14h14M6.5 13l3-4 3 2L17 5",
  models: "m10 2 7 4v8l-7 4-7-4V6zM3 6l7 4 7-4m-7 4v8",
  team: "M7.5 3.5a3 3 0 1 0 0 6 3 3 0 0 0 0-6zM2 17c0-6 11-6 11 0m0-13.3c3 .8 3 4.8 0 5.6m2.5 3.7c1.5.7 2.5 2 2.5 4",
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
