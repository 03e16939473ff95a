import { post, remove } from "../../api/client.js";
import { invitation } from "../../api/session.js";
import { button } from "../../ui/button.js";
import { openDialog } from "../../ui/dialog.js";
import { choiceField, textField } from "../../ui/fields.js";
import { ask, form } from "../../ui/form.js";
import { badge, panel, table } from "../../ui/layout.js";
import { usePages } from "../../ui/load.js";
import { empty, loaded, showMore } from "../../ui/states.js";
import { el } from "../../ui/view.js";
import { ago, capital } from "../../ui/words.js";
import { showSecrets } from "./secret.js";

/** @param {() => void} reload */
function invite(reload) {
  /** @param {Record<string, string>} values */
  const action = async (values) => {
    /** @type {Token} */
    const { name, token = "" } = await post("tokens", values);
    reload();
    showSecrets(`Invitation for ${name}`, "Whoever has the link or the token can sign in.", {
      Link: invitation(token),
      Token: token,
    });
  };
  openDialog(
    "Invite someone",
    form(
      { label: "Make the link", action },
      textField("Name", { name: "name", required: true }, "It stands beside their decisions, and in the audit log."),
      choiceField("Role", { name: "role", value: "reviewer" }, [
        ["viewer", "Viewer", "Looks at levels and figures, and exports."],
        ["reviewer", "Reviewer", "Also accepts, rejects and edits levels."],
        ["designer", "Designer", "Also uploads, starts jobs and publishes."],
        ["admin", "Admin", "Also invites people, and sets webhooks."],
      ]),
    ),
  );
}

export function Tokens() {
  /** @type {import("../../ui/load.js").Pages<Token>} */
  const pages = usePages("tokens");
  /** @param {Token} token */
  const revoke = ({ id, name }) =>
    ask(
      "Revoke this token",
      { label: "Revoke", look: "danger", action: () => remove(`tokens/${id}`).then(pages.reload) },
      el("p", `${name} will be signed out at once. Their past decisions stand.`),
    );
  /** @param {Token} token */
  const row = (token) => [
    el("strong", token.name),
    capital(token.role),
    ago(token.createdAt),
    token.revokedAt ? badge("Revoked") : button("Revoke", () => revoke(token), { look: "small" }),
  ];
  return panel(
    {
      title: "Tokens",
      lead: "Each person or script signs in with a token of its own.",
      actions: button("Invite", () => invite(pages.reload), { icon: "plus", look: "primary" }),
    },
    loaded(pages, (tokens) =>
      tokens.length
        ? [table(["Name", "Role", "Made", ""], tokens.map(row)), showMore(pages)]
        : empty("team", "It is just you so far", "Invite someone, and send them their link."),
    ),
  );
}
