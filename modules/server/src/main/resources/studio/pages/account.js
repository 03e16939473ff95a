import { session, signOut } from "../api/session.js";
import { button } from "../ui/button.js";
import { openDialog } from "../ui/dialog.js";
import { facts } from "../ui/layout.js";
import { toggleTheme, useTheme } from "../ui/theme.js";
import { el } from "../ui/view.js";
import { capital, dotted } from "../ui/words.js";

/** @type {Record<string, Record<string, string>>} */
const KEYS = {
  Review: {
    Accept: "A",
    "Reject, with a reason": "R",
    "Edit, and reset the edit": "E X",
    "Undo the last decision": "U",
    "Compare with the nearest level": "C",
  },
  "Any level": { Play: "P", "Watch the solution": "S", "Stop playing or editing": "Esc", "Next, in a gallery": "← →" },
  Playing: { Move: "← ↑ ↓ →", "Step back": "Z", Restart: "X" },
  Painting: {
    "Choose a tile": "1–9 , .",
    "Move and paint": "Arrows Space",
    "Brush, fill, rectangle, pick": "B F T I",
    Mirror: "H",
    "Undo, redo": "Z Y",
    "Zoom in, out, to fit": "+ - 0",
  },
  "Editor: cells": {
    "Erase, lock, select": "E L M",
    "Erase the selection": "Delete",
    "Copy, paste": "Ctrl+C Ctrl+V",
    "Select nothing": "Esc",
    "Paint a layout": "W",
  },
  "Editor: help": {
    "End the turn": "Enter",
    "Keep or delete the additions": "K X",
    Repair: "R",
    Regenerate: "G",
    "Four suggestions": "V",
    "Save to a collection": "Ctrl+S",
  },
};

function showKeys() {
  const groups = Object.entries(KEYS).map(([title, keys]) =>
    el(
      "section",
      el("h3", title),
      facts(Object.entries(keys).map(([action, names]) => [action, names.split(" ").map((name) => el("kbd", name))])),
    ),
  );
  openDialog("Keys", el("div.pair", groups), "wide");
}

/** Who is signed in, and the switches that hold for every page. */
export function Account() {
  const { caller, team } = session();
  const dark = useTheme() === "dark";
  return el(
    "div.account",
    el("div.who", el("strong", caller?.name), el("small", dotted(capital(caller?.role ?? ""), `team ${team}`))),
    el(
      "div.row",
      button(dark ? "Light theme" : "Dark theme", toggleTheme, { icon: dark ? "sun" : "moon", iconOnly: true }),
      button("Keys", showKeys, { icon: "keys", iconOnly: true, shortcut: "?" }),
      el("a.button.quiet.small", { href: "/api", target: "_blank" }, "API"),
      button("Sign out", () => signOut(), { icon: "leave", iconOnly: true }),
    ),
  );
}
