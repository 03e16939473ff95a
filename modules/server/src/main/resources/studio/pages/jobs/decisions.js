import { gameOf } from "../../api/games.js";
import { thumbnail } from "../../level/picture.js";
import { badge, panel } from "../../ui/layout.js";
import { useLoad, usePages } from "../../ui/load.js";
import { loaded, showMore } from "../../ui/states.js";
import { el, useEffect } from "../../ui/view.js";
import { ago } from "../../ui/words.js";

/** @type {(game: Game | undefined, decision: Decision) => Child} */
const entry = (game, { decision, edited, reviewer, at, reason, level }) =>
  el(
    "li",
    game && thumbnail(game, level.rows),
    el(
      "div",
      decision === "reject" ? badge("Rejected", "bad") : badge(edited ? "Edited and accepted" : "Accepted", "good"),
      reason && el("p", reason),
      el("small", `${reviewer}, ${ago(at)}`),
    ),
  );

/** What people decided, newest first. @param {{ job: Job }} props */
export function Decisions({ job }) {
  /** @type {import("../../ui/load.js").Pages<Decision>} */
  const pages = usePages(`jobs/${job.id}/decisions`, { size: 20 });
  const game = useLoad(() => gameOf(job.id), []).value;
  useEffect(pages.reload, [job.accepted, job.rejected]);
  return panel(
    { title: "Decisions" },
    loaded(pages, (decisions) =>
      decisions.length
        ? el(
            "div.scrolling",
            { tabIndex: 0 },
            el(
              "ul.decisions",
              decisions.map((decision) => entry(game, decision)),
            ),
            showMore(pages),
          )
        : el("p.placeholder", "Nobody has decided on a level yet."),
    ),
  );
}
