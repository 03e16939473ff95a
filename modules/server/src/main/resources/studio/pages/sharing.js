import { patch } from "../api/client.js";
import { may, session } from "../api/session.js";
import { button } from "../ui/button.js";
import { textField } from "../ui/fields.js";
import { ask } from "../ui/form.js";
import { badge } from "../ui/layout.js";
import { el } from "../ui/view.js";

/** @typedef {Collection | Model} Shared what a team can publish to all the others */

/** @param {Shared} item */
export const mayChange = (item) => may("designer") && item.team === session().team;

/** @param {Shared} item */
export const sharingBadge = ({ team, published }) =>
  team === session().team ? published && badge("Published", "accent") : badge(`From team ${team}`, "accent");

/** Buttons to rename and publish. @type {(path: string, item: Shared, reload: () => void) => Child} */
export function sharingButtons(path, item, reload) {
  /** @param {object} change */
  const apply = (change) => patch(path, change).then(reload);
  const rename = () =>
    ask(
      "Rename",
      { label: "Rename", action: apply },
      textField("Name", {
        name: "name",
        defaultValue: item.name,
        required: true,
        onFocus: (event) => event.currentTarget.select(),
      }),
    );
  const publish = () =>
    ask(
      "Publish to all teams",
      { label: "Publish", action: () => apply({ published: true }) },
      el(
        "p",
        `Every team on this server will be able to see, download and use “${item.name}”. You can unpublish it later.`,
      ),
    );
  return (
    mayChange(item) && [
      button("Rename", rename),
      item.published ? button("Unpublish", () => apply({ published: false })) : button("Publish", publish),
    ]
  );
}
