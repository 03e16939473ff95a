import { saveFile } from "../ui/files.js";
import { call, hasStatus } from "./http.js";
import { session, signOut } from "./session.js";

/** @typedef {Record<string, string | number | boolean | undefined>} Query members with no value are left out */

/**
 * Calls the API as the signed-in caller.
 *
 * @param {string} path under the current team, or under /api/v1 if it starts with a slash
 * @param {Query} [query]
 * @param {RequestInit} [init]
 */
export async function request(path, query = {}, init = undefined) {
  const { token, team } = session();
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== "");
  const search = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  try {
    return await call(
      token,
      (path[0] === "/" ? path : `/teams/${team}/${path}`) + (search.size ? `?${search}` : ""),
      init,
    );
  } catch (error) {
    if (hasStatus(error, 401) && token && token === session().token) {
      signOut("Your token is no longer valid. Ask an admin of your team for a new link.");
    }
    throw error;
  }
}

/** @param {Response} response */
const json = (response) => (response.status === 204 ? undefined : response.json());

/** @type {(method: string, body: object, headers?: Record<string, string>) => RequestInit} */
const withJson = (method, body, headers) => ({
  method,
  headers: { ...headers, "Content-Type": "application/json" },
  body: JSON.stringify(body),
});

/** @type {<T>(path: string, query?: Query) => Promise<T>} */
export const get = (path, query) => request(path, query).then(json);

/** @type {<T>(path: string, body: object, headers?: Record<string, string>) => Promise<T>} */
export const post = (path, body, headers) => request(path, {}, withJson("POST", body, headers)).then(json);

/** A POST with no body. @type {<T>(path: string, query?: Query) => Promise<T>} */
export const act = (path, query) => request(path, query, { method: "POST" }).then(json);

/** @type {<T>(path: string, body: object) => Promise<T>} */
export const patch = (path, body) => request(path, {}, withJson("PATCH", body)).then(json);

/** @type {(path: string) => Promise<unknown>} */
export const remove = (path) => request(path, {}, { method: "DELETE" });

/**
 * Uploads a file. One that is too large is refused here, since a browser cannot read the answer of a server that
 * stopped listening halfway.
 *
 * @type {<T>(path: string, query: Query, file: File, megabytes: number) => Promise<T>}
 */
export async function upload(path, query, file, megabytes) {
  if (file.size > megabytes * 2 ** 20) {
    throw new Error(`${file.name} is larger than ${megabytes} MB, which is the most that can be uploaded.`);
  }
  const headers = { "Content-Type": "application/octet-stream" };
  return json(await request(path, query, { method: "POST", headers, body: file }));
}

/** @type {(path: string, query: Query, fileName: string) => Promise<void>} */
export const download = async (path, query, fileName) => saveFile(await (await request(path, query)).blob(), fileName);

/** The newest 500 items of a list, which is enough for a menu. @type {<T>(path: string) => Promise<T[]>} */
export const newest = async (path) => (await json(await request(path, { limit: 500 }))).items;
