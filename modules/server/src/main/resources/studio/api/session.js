import { replace } from "../ui/router.js";
import { store } from "../ui/store.js";
import { messageOf } from "../ui/toasts.js";
import { call, hasStatus } from "./http.js";

/** @typedef {{ token: string, team: string, caller?: Caller, checking?: boolean, error?: string }} Session */

const TOKEN = "tilewright.token";
const TEAM = "tilewright.team";
/** @type {Role[]} */
const ROLES = ["viewer", "reviewer", "designer", "admin", "operator"];

// Each tab keeps its own token. A new tab starts with the one that was used last.
const saved = sessionStorage.getItem(TOKEN) ?? localStorage.getItem(TOKEN) ?? "";
const state = store(/** @type {Session} */ ({ token: saved, team: "", checking: true }));

export const session = state.get;
export const useSession = state.use;

/** Tells whether the caller has this role or a higher one. @param {Role} role */
export const may = (role) => ROLES.indexOf(session().caller?.role ?? "viewer") >= ROLES.indexOf(role);

/** Takes the token from a link such as /#token=…&page=review out of the address bar, and tells if there was one. */
export function adoptLink() {
  const link = new URLSearchParams(location.hash.slice(1));
  const token = link.get("token");
  if (token) {
    replace(link.get("page") ?? "");
    state.set({ token, team: "", checking: true });
  }
  return Boolean(token);
}

/** @param {string} token */
export const invitation = (token) => `${location.origin}/#${new URLSearchParams({ token })}`;

/** @param {string} token */
export async function signIn(token) {
  if (!/^[ -~]+$/.test(token)) {
    throw new Error("That is not a token. Paste it again, or paste the whole link.");
  }
  /** @type {Caller} */
  const caller = await (await call(token, "/me")).json();
  sessionStorage.setItem(TOKEN, token);
  localStorage.setItem(TOKEN, token);
  state.set({ token, caller, team: (caller.role === "operator" && sessionStorage.getItem(TEAM)) || caller.team });
}

/** Signs in with the token that was saved or linked, if there is one. */
export async function verify() {
  const { token } = session();
  try {
    await (token ? signIn(token) : signOut());
  } catch (error) {
    if (hasStatus(error, 401)) {
      signOut("That token is not valid. Ask an admin of your team for a new link.");
    } else {
      state.set({ token, team: "", error: messageOf(error) });
    }
  }
}

/** @param {string} [error] why, if it was not the user's wish */
export function signOut(error) {
  for (const storage of [sessionStorage, localStorage]) {
    if (storage.getItem(TOKEN) === session().token) {
      storage.removeItem(TOKEN);
    }
  }
  sessionStorage.removeItem(TEAM);
  state.set({ token: "", team: "", error });
}

/** For the operator, who may act in any team. @param {string} team */
export function switchTeam(team) {
  sessionStorage.setItem(TEAM, team);
  state.set({ ...session(), team });
}
