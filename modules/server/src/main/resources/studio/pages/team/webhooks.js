import { get, post, remove } from "../../api/client.js";
import { button } from "../../ui/button.js";
import { openDialog } from "../../ui/dialog.js";
import { selectField, textField } from "../../ui/fields.js";
import { ask, form } from "../../ui/form.js";
import { badge, panel, table } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { empty, loaded } from "../../ui/states.js";
import { el } from "../../ui/view.js";
import { showSecrets } from "./secret.js";

/** @param {() => void} reload */
function add(reload) {
  /** @param {Record<string, string>} values */
  const action = async ({ url, event }) => {
    /** @type {Webhook} */
    const { secret = "" } = await post("webhooks", { url, events: event && [event] });
    reload();
    showSecrets("Webhook added", "Your receiver checks each call's signature with this secret.", { Secret: secret });
  };
  openDialog(
    "Add a webhook",
    form(
      { label: "Add", action },
      textField(
        "Address",
        { name: "url", type: "url", required: true, maxLength: 2000 },
        "The server's operator must have allowed its host.",
      ),
      selectField("Call it when", { name: "event" }, [
        ["", "A job is done, or levels need review"],
        ["job.done", "A job is done"],
        ["review.needed", "Levels need review"],
      ]),
    ),
  );
}

export function Webhooks() {
  /** @type {import("../../ui/load.js").Loading<Page<Webhook>>} */
  const list = useLoad(() => get("webhooks"), []);
  /** @param {Webhook} webhook */
  const drop = ({ id, url }) =>
    ask(
      "Remove this webhook",
      { label: "Remove", look: "danger", action: () => remove(`webhooks/${id}`).then(list.reload) },
      el("p", `${url} will not be called again.`),
    );
  /** @param {Webhook} webhook */
  const row = (webhook) => [
    el("code", webhook.url),
    webhook.events.join(", "),
    webhook.lastError ? [badge("Failing", "bad"), el("small", webhook.lastError)] : badge("No errors", "good"),
    button("Remove", () => drop(webhook), { look: "small" }),
  ];
  return panel(
    {
      title: "Webhooks",
      lead: "Tell your own tools when a job is done, or needs people.",
      actions: button("Add a webhook", () => add(list.reload), { icon: "plus", look: "primary" }),
    },
    loaded(list, ({ items }) =>
      items.length
        ? table(["Address", "Events", "Delivery", ""], items.map(row))
        : empty("route", "No webhooks", "Nothing outside Tilewright is called."),
    ),
  );
}
