import { download, get } from "../../api/client.js";
import { session } from "../../api/session.js";
import { button } from "../../ui/button.js";
import { facts, page, panel } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { link } from "../../ui/router.js";
import { loaded } from "../../ui/states.js";
import { el } from "../../ui/view.js";
import { dotted, moment, shortIds } from "../../ui/words.js";
import { sharingBadge, sharingButtons } from "../sharing.js";
import { generateButton } from "./list.js";

/** @type {(model: Model, index: number) => Child} */
const ancestor = ({ id, name, round, createdAt }, index) =>
  el(
    "li",
    index === 0 ? el("strong", name) : el("a", { href: link("models", id) }, name),
    el("small", dotted(round && `Round ${round}`, shortIds(id), moment(createdAt))),
  );

/** One model and those that it came from. @param {{ id: string }} props */
export function ModelPage({ id }) {
  /** @type {import("../../ui/load.js").Loading<Model>} */
  const found = useLoad(() => get(`models/${id}`), []);
  return loaded(found, (model) => {
    const actions = [
      sharingButtons(`models/${id}`, model, found.reload),
      button("Download", () => download(`models/${id}/file`, {}, `${model.name}.twm`), { icon: "download" }),
      generateButton(model.game, id, "primary"),
    ];
    const ownJob = model.team === session().team && model.job;
    return page(
      { title: model.name, badge: sharingBadge(model), back: "models", actions },
      el(
        "div.pair.roomy",
        panel(
          { title: "About" },
          facts([
            ["Game", model.game],
            ["Method", model.method],
            ["Made", moment(model.createdAt)],
            ownJob
              ? [
                  "Trained by",
                  el(
                    "a",
                    { href: link("jobs", ownJob) },
                    model.round ? `Round ${model.round} of this job` : "This job",
                  ),
                ]
              : false,
            ["Hash", el("code", { title: model.id }, shortIds(model.id))],
          ]),
        ),
        panel(
          { title: "Lineage", lead: "Each model went on from the one below it." },
          el("ol.lineage", [model, ...(model.lineage ?? [])].map(ancestor)),
        ),
      ),
    );
  });
}
