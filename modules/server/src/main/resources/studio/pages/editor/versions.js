import { download, newest, post } from "../../api/client.js";
import { button } from "../../ui/button.js";
import { openDialog } from "../../ui/dialog.js";
import { selectField } from "../../ui/fields.js";
import { form } from "../../ui/form.js";
import { badge, table } from "../../ui/layout.js";
import { useLoad } from "../../ui/load.js";
import { loaded } from "../../ui/states.js";
import { el, h } from "../../ui/view.js";
import { ago, number } from "../../ui/words.js";
import { modelsFor } from "./models.js";

/** @type {Record<PartnerVersion["cause"], (source: string) => string>} */
const CAUSES = {
  start: (model) => `Started from ${model}`,
  turn: (designer) => `Learned from ${designer}`,
  restore: (version) => `Restored version ${version}`,
};

/** @type {(desk: import("./desk.js").Desk, onChange: () => void) => void} */
export const showVersions = ({ game, draft }, onChange) =>
  openDialog(`Your team's ${game.name} partner`, h(Versions, { game, id: draft.partner, onChange }), "wide");

/** @param {{ game: Game, id: string, onChange: () => void }} props */
function Versions({ game, id, onChange }) {
  const path = `partners/${id}/versions`;
  /** @type {import("../../ui/load.js").Loading<[PartnerVersion[], [string, string][]]>} */
  const found = useLoad(() => Promise.all([newest(path), modelsFor(game, "partner")]), []);
  /** @param {object} source */
  const adopt = async (source) => {
    await post(path, source);
    found.reload();
    onChange();
  };
  /** @type {(version: PartnerVersion, index: number) => Child[]} */
  const row = ({ version, cause, source, turns, createdAt }, index) => [
    el("strong", version),
    CAUSES[cause](source),
    number(turns),
    ago(createdAt),
    button(
      `Download version ${version}`,
      () => download(`partners/${id}/file`, { version }, `${game.name}-partner-${version}.twm`),
      { icon: "download", iconOnly: true, look: "small quiet" },
    ),
    index ? button("Restore", () => adopt({ version }), { look: "small" }) : badge("In use", "accent"),
  ];
  return loaded(found, ([versions, models]) =>
    el(
      "div.form",
      el("p.muted", "Each turn that it learns from makes a version. Restoring one adds it again as the newest."),
      el("div.scrolling", table(["Version", "How it came", "Turns learned", "Made", "", ""], versions.map(row))),
      models.length
        ? form(
            { label: "Start from it", look: "", action: adopt },
            selectField("Or start again from a trained partner", { name: "model" }, models),
          )
        : el("p.muted", "To give it a head start, train a model on your levels with the method “partner”, under Jobs."),
    ),
  );
}
