/** A request that failed. The message is for people; the status is 0 if the server was not reached. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @type {(error: unknown, ...statuses: number[]) => boolean} */
export const hasStatus = (error, ...statuses) => error instanceof Problem && statuses.includes(error.status);

/**
 * Calls the API, and turns any failure into a Problem.
 *
 * @param {string} token
 * @param {string} path under /api/v1
 * @param {RequestInit} [init]
 */
export async function call(token, path, init) {
  const headers = { ...init?.headers, Authorization: `Bearer ${token}` };
  const response = await fetch(`/api/v1${path}`, { ...init, headers }).catch(() => {
    throw new Problem(0, "The server cannot be reached. Check that Tilewright is still running.");
  });
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(response.status, problem.detail ?? `The server answered with status ${response.status}.`);
  }
  return response;
}
