import { LiveJobs, useJobPoll } from "../api/live-jobs.js";
import { may } from "../api/session.js";
import { Dialogs } from "../ui/dialog.js";
import { icon } from "../ui/icons.js";
import { link, useRoute } from "../ui/router.js";
import { notice } from "../ui/states.js";
import { el, h, useLayoutEffect } from "../ui/view.js";
import { capital, number } from "../ui/words.js";
import { Account } from "./account.js";
import { DraftsPage } from "./editor/list.js";
import { EditorPage } from "./editor/page.js";
import { EvaluationPage } from "./evaluation/page.js";
import { JobPage } from "./jobs/job.js";
import { JobsPage } from "./jobs/list.js";
import { waitingIn } from "./jobs/status.js";
import { CollectionPage } from "./library/collection.js";
import { LibraryPage } from "./library/list.js";
import { ModelsPage } from "./models/list.js";
import { ModelPage } from "./models/model.js";
import { ReviewPage } from "./review/page.js";
import { TeamPage } from "./team/page.js";

/**
 * Each page with the least role that sees it. `one` is the page for an address with an id.
 *
 * @type {{ name: import("../ui/icons.js").IconName, role: Role, all: (props: { id?: string }) => Child, one?: (props: { id: string }) => Child }[]}
 */
const PAGES = [
  { name: "jobs", role: "viewer", all: JobsPage, one: JobPage },
  { name: "editor", role: "designer", all: DraftsPage, one: EditorPage },
  { name: "review", role: "reviewer", all: ReviewPage },
  { name: "library", role: "viewer", all: LibraryPage, one: CollectionPage },
  { name: "evaluation", role: "viewer", all: EvaluationPage },
  { name: "models", role: "viewer", all: ModelsPage, one: ModelPage },
  { name: "team", role: "designer", all: TeamPage },
];

const focusPage = () => document.querySelector("main")?.focus({ preventScroll: true });

/** The frame around every page of a signed-in caller. */
export function Shell() {
  const { page, id } = useRoute();
  const live = useJobPoll();
  const pages = PAGES.filter(({ role }) => may(role));
  const home = may("reviewer") && !may("designer") ? pages[1] : pages[0];
  const shown = pages.find(({ name }) => name === page) ?? home;
  const ownId = shown.name === page ? id : undefined;
  useLayoutEffect(() => {
    scrollTo(0, 0);
    focusPage();
  }, [page, id]);

  const waiting = (live.jobs ?? []).reduce((sum, job) => sum + waitingIn(job), 0);
  const links = pages.map(({ name }) =>
    el(
      "a",
      { href: link(name), "aria-current": name === shown.name ? "page" : undefined },
      icon(name),
      el("span", capital(name)),
      name === "review" && waiting > 0 && el("span.count", { title: "Levels waiting" }, number(waiting)),
    ),
  );
  const content =
    ownId && shown.one ? h(shown.one, { key: ownId, id: ownId }) : h(shown.all, { key: ownId, id: ownId });
  return h(
    LiveJobs.Provider,
    { value: live },
    el(
      "div.shell",
      el("button.button.skip", { onClick: focusPage }, "Skip to the page"),
      el(
        "div.sidebar",
        el("a.brand", { href: link(home.name) }, el("img", { src: "/studio/icon.svg", alt: "" }), "Tilewright"),
        el("nav", { "aria-label": "Pages" }, links),
        h(Account, {}),
      ),
      el("main", { tabIndex: -1 }, live.error && notice("warn", `${live.error.message} Trying again…`), content),
    ),
    h(Dialogs, {}),
  );
}
