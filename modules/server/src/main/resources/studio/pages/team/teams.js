import { patch, post } from "../../api/client.js";
import { session, switchTeam } from "../../api/session.js";
import { button } from "../../ui/button.js";
import { numberField, textField } from "../../ui/fields.js";
import { ask } from "../../ui/form.js";
import { badge, panel, table } from "../../ui/layout.js";
import { usePages } from "../../ui/load.js";
import { loaded, showMore } from "../../ui/states.js";
import { el } from "../../ui/view.js";

/** @param {number} value */
const capField = (value) =>
  numberField(
    "Cap on work in flight",
    { name: "cap", defaultValue: `${value}`, max: 1000, required: true },
    "How many batches of levels the team may have under way. It keeps one team from holding up the others.",
  );

/** Every team of the server, for its operator. */
export function Teams() {
  /** @type {import("../../ui/load.js").Pages<Team>} */
  const pages = usePages("/teams");
  const add = () =>
    ask(
      "New team",
      {
        label: "Make the team",
        action: ({ name, cap }) => post("/teams", { name, maxSlicesInFlight: Number(cap) }).then(pages.reload),
      },
      textField(
        "Name",
        { name: "name", required: true, pattern: "[A-Za-z0-9][A-Za-z0-9_\\-]{0,62}" },
        "Letters, digits, - and _.",
      ),
      capField(8),
    );
  /** @param {Team} team */
  const setCap = ({ name, maxSlicesInFlight }) =>
    ask(
      `Cap for ${name}`,
      {
        label: "Save",
        action: ({ cap }) => patch(`/teams/${name}`, { maxSlicesInFlight: Number(cap) }).then(pages.reload),
      },
      capField(maxSlicesInFlight),
    );
  /** @param {Team} team */
  const row = (team) => [
    el("strong", team.name),
    el(
      "div.row",
      team.maxSlicesInFlight,
      button("Change", () => setCap(team), { look: "small quiet" }),
    ),
    team.name === session().team
      ? badge("You are here", "accent")
      : button("Switch to it", () => switchTeam(team.name), { look: "small" }),
  ];
  return panel(
    {
      title: "All teams",
      lead: "A team sees nothing of another, unless that is published.",
      actions: button("New team", add, { icon: "plus", look: "primary" }),
    },
    loaded(pages, (teams) => [table(["Name", "Cap on work in flight", ""], teams.map(row)), showMore(pages)]),
  );
}
