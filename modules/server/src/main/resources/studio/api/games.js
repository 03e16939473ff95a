import { get } from "./client.js";

/** @type {Map<string, Promise<Game>>} */
const fetched = new Map();

/** The game of a collection, job or draft, which never changes. @param {string} id */
export function gameOf(id, kind = "collections") {
  const game = fetched.get(id) ?? get(`${kind}/${id}/game`);
  fetched.set(id, game);
  game.catch(() => fetched.delete(id));
  return game;
}

export async function listGames() {
  /** @type {Page<Game>} */
  const games = await get("games");
  return games.items;
}
