import { newest } from "../../api/client.js";
import { shortIds } from "../../ui/words.js";

/**
 * A game's shipped and stored models, as the options of a menu.
 *
 * @param {Game} game
 * @param {string} [method] to list only those of one method, which ends a shipped model's name
 * @returns {Promise<[string, string][]>}
 */
export async function modelsFor(game, method) {
  /** @type {Model[]} */
  const stored = await newest("models");
  /** @type {(value: string, text: string) => [string, string]} */
  const option = (value, text) => [value, text];
  return [
    ...game.models.filter((name) => !method || name.endsWith(`-${method}`)).map((name) => option(name, name)),
    ...stored
      .filter((model) => model.game === game.name && (!method || model.method === method))
      .map(({ id, name }) => option(id, `${name} (${shortIds(id)})`)),
  ];
}
