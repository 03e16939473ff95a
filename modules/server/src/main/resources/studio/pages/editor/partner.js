import { get, post } from "../../api/client.js";
import { paint } from "../../edit/brush.js";
import { cellAt, UNDECIDED } from "../../level/grid.js";
import { button } from "../../ui/button.js";
import { useLoad, useRepeat } from "../../ui/load.js";
import { say } from "../../ui/toasts.js";
import { el, useState } from "../../ui/view.js";
import { count } from "../../ui/words.js";
import { showVersions } from "./versions.js";

const MOST = "tilewright.most";
const POLL_MS = 3000;

/** The cells of the last turn's additions that are neither kept nor deleted yet. @param {import("./desk.js").Desk} desk */
export const standing = ({ draft, history }) =>
  draft.additions.filter(({ x, y, tile }) => history.layers.rows[y]?.[x] === tile).map(({ x, y }) => cellAt(x, y));

/** Tells the partner what became of its additions and, with a rating, how the room went. @type {(desk: import("./desk.js").Desk, rating?: string) => Promise<Draft>} */
export const giveFeedback = ({ saver, path }, rating) =>
  saver.exchange((revision) => post(`${path}/feedback`, { revision, rating }));

/** @param {{ desk: import("./desk.js").Desk, idle: boolean }} props `idle` while the designer is at the level's tiles */
export function PartnerPanel({ desk, idle }) {
  const { game, draft, history, saver } = desk;
  const [most, setMost] = useState(Number(localStorage.getItem(MOST)) || 12);
  /** @type {import("../../ui/load.js").Loading<Page<PartnerVersion>>} */
  const versions = useLoad(() => get(`partners/${draft.partner}/versions`, { limit: 1 }), []);
  useRepeat(async () => versions.reload(), POLL_MS, []);
  const newest = versions.value?.items[0];
  const marked = standing(desk);
  const deleted = draft.additions.length - marked.length;
  const disabled = !idle || Boolean(desk.busy);

  const endTurn = async () => {
    const { additions, message } = await saver.exchange((revision) => post(`${desk.path}/turns`, { revision, most }));
    desk.attend(additions[0] && [additions[0].x, additions[0].y]);
    if (message) {
      say(message);
    }
  };
  /** @type {(rating?: string) => Promise<void>} */
  const teach = (rating) =>
    desk.work("feedback", () => giveFeedback(desk, rating).then(() => say("Your partner will learn from that.")));
  const deleteAll = () => history.change({ rows: paint(game, history.now(), marked, UNDECIDED) });
  /** @param {HTMLInputElement} input */
  const limit = (input) => {
    const value = Math.max(1, Math.min(Math.round(input.valueAsNumber) || most, Number(input.max)));
    localStorage.setItem(MOST, `${value}`);
    input.value = `${value}`;
    setMost(value);
  };

  const additions = el(
    "div.additions",
    el(
      "p",
      el("strong", count(marked.length, "addition")),
      deleted ? `, ${deleted} deleted` : ". Erase any you dislike.",
    ),
    el(
      "div.row.even",
      button(marked.length ? "Keep" : "Done", teach, { look: "small", shortcut: "k", disabled }),
      button("Delete all", deleteAll, { look: "small", shortcut: "x", disabled: disabled || !marked.length }),
    ),
  );
  const rating = el(
    "div.row.rating",
    el("small", "Done? The room is"),
    button("Good", () => teach("good"), { look: "small", disabled }),
    button("Poor", () => teach("poor"), { look: "small", disabled }),
  );
  const untrained = newest && !newest.trained && !newest.turns;
  return el(
    "section.stack",
    { "aria-label": "Partner" },
    el(
      "header",
      el("h3", "Partner"),
      newest && button(`Version ${newest.version}`, () => showVersions(desk, versions.reload), { look: "small quiet" }),
    ),
    el(
      "div.turn",
      button(desk.busy === "turn" ? "Adding…" : "End turn", () => desk.work("turn", endTurn), {
        icon: "partner",
        look: "primary",
        shortcut: "Enter",
        disabled,
      }),
      el(
        "label.field",
        { title: "The most tiles that it adds in a turn" },
        el("input", {
          type: "number",
          "aria-label": "Most tiles a turn",
          min: 1,
          max: 10000,
          defaultValue: `${most}`,
          onChange: (event) => limit(event.currentTarget),
        }),
        el("small", "tiles"),
      ),
    ),
    el(
      "div.said",
      { role: "status" },
      draft.additions.length > 0
        ? additions
        : el(
            "small",
            `It adds up to ${count(most, "tile")} on undecided cells, and learns from what you keep.`,
            untrained && ` It has seen no ${game.name} level yet.`,
          ),
      !draft.additions.length && draft.turns > 0 && !draft.rated && rating,
    ),
  );
}
