import { get } from "./client.js";

/** @type {Map<string, Promise<Game>>} */
const ofCollections = new Map();

/** The game of a collection or job, which never changes. @param {string} id */
export function gameOf(id) {
  const game = ofCollections.get(id) ?? get(`collections/${id}/game`);
  ofCollections.set(id, game);
  game.catch(() => ofCollections.delete(id));
  return game;
}

export async function listGames() {
  /** @type {Page<Game>} */
  const games = await get("games");
  return games.items;
}
