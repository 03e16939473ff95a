import { get } from "../../api/client.js";
import { gameOf } from "../../api/games.js";
import { hasEnded } from "../../api/job-events.js";
import { gallery } from "../../level/gallery.js";
import { linkButton } from "../../ui/button.js";
import { panel } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { link } from "../../ui/router.js";
import { loaded } from "../../ui/states.js";
import { el } from "../../ui/view.js";

const SHOWN = 12;

/** The first few levels of the latest round that has any. @param {{ job: Job }} props */
export function NewestLevels({ job }) {
  const round = job.round && (job.acceptedInRound || job.round === 1 ? job.round : job.round - 1);
  const found = useLoad(async () => {
    /** @type {Page<Level>} */
    let list = { items: [] };
    const filter = round ? `round=${round}` : undefined;
    for (let more = job.accepted > 0; more; more = list.items.length === 0 && Boolean(list.next)) {
      list = await get(`collections/${job.id}/levels`, { limit: SHOWN, filter, cursor: list.next });
    }
    return { game: await gameOf(job.id), levels: list.items };
  }, [round, Math.min(SHOWN, job.acceptedInRound ?? job.accepted)]);
  const none = hasEnded(job) ? "No level was accepted." : "Levels appear here as they are accepted.";
  return panel(
    {
      title: round && job.accepted ? `Accepted in round ${round}` : "Accepted levels",
      actions: job.accepted > 0 && linkButton("See all", link("library", job.id), { look: "small" }),
    },
    loaded(found, ({ game, levels }) => (levels.length ? gallery(game, levels, job.id) : el("p.placeholder", none))),
  );
}
