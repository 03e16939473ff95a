import { may, session } from "../../api/session.js";
import { page } from "../../ui/layout.js";
import { link } from "../../ui/router.js";
import { el, h } from "../../ui/view.js";
import { AuditLog } from "./audit.js";
import { Games } from "./games.js";
import { Teams } from "./teams.js";
import { Tokens } from "./tokens.js";
import { Webhooks } from "./webhooks.js";

/** @type {{ name: string, title: string, role: Role, content: () => Child }[]} */
const TABS = [
  { name: "tokens", title: "Tokens", role: "admin", content: Tokens },
  { name: "games", title: "Games", role: "designer", content: Games },
  { name: "webhooks", title: "Webhooks", role: "admin", content: Webhooks },
  { name: "audit", title: "Audit log", role: "admin", content: AuditLog },
  { name: "teams", title: "All teams", role: "operator", content: Teams },
];

/** @param {{ id?: string }} props the tab */
export function TeamPage({ id }) {
  const tabs = TABS.filter(({ role }) => may(role));
  const shown = tabs.find(({ name }) => name === id) ?? tabs[0];
  const links = tabs.map(({ name, title }) =>
    el("a", { href: link("team", name), "aria-current": name === shown.name ? "page" : undefined }, title),
  );
  return page(
    { title: "Team settings", lead: `These hold for team ${session().team}.` },
    el("nav.tabs", { "aria-label": "Settings" }, links),
    h(shown.content, {}),
  );
}
