import { go } from "../ui/router.js";
import { post } from "./client.js";

/** Makes a draft, and opens it in the editor. @param {object} draft the API's NewDraft */
export async function startDraft(draft) {
  /** @type {Draft} */
  const { id } = await post("drafts", draft);
  go("editor", id);
}
