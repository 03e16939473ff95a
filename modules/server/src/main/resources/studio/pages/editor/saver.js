import { get, patch } from "../../api/client.js";
import { hasStatus } from "../../api/http.js";
import { layersOf, merged, sameLayers } from "../../edit/layers.js";
import { dropUnsent, findUnsent, keepUnsent } from "../../edit/unsent.js";

/** How long after an edit it is sent, with those that follow it. */
const GATHER_MS = 400;
const RETRY_MS = 2000;

/**
 * What the server was last known to hold, and what was sent to it with no answer yet.
 *
 * @typedef {{ base: Layers, sent?: Layers }} Footing
 */

/** What both sides started from. A save whose answer was lost may have arrived. @type {(footing: Footing, stored: Layers) => Layers} */
const common = ({ base, sent }, stored) => (sent && sameLayers(sent, stored) ? sent : base);

/** Keeps a draft on the server as it is on the page, and the browser's copy until it is. */
export class Saver {
  /** @type {Footing} */
  #footing;
  #subject;
  #timer = 0;
  #last = Promise.resolve();
  /** The draft as the server last gave it. */
  draft;
  /** The steps that the page begins with. */
  first;
  /** Why the last save failed. @type {Error | undefined} */
  error;
  /** Whether the browser holds all that the server does not. */
  backedUp = true;
  /** @type {Pick<import("../../edit/history.js").History, "now" | "change" | "rewrite"> | undefined} */
  history;
  onState = () => {};

  /** Takes up the edits that any tab of this browser left unsent. @param {Draft} draft */
  constructor(draft) {
    const stored = layersOf(draft);
    this.draft = draft;
    this.#footing = { base: stored };
    this.#subject = `draft/${draft.id}/${crypto.getRandomValues(new Uint32Array(1))}`;
    /** @type {(Footing & { layers: Layers, subject: string })[]} */
    const left = findUnsent(`draft/${draft.id}/`);
    /** @type {Layers} */
    let layers = stored;
    for (const edit of left) {
      layers = merged(common(edit, stored), edit.layers, layers);
      dropUnsent(edit.subject);
    }
    this.first = sameLayers(layers, stored) ? [stored] : [stored, layers];
    this.changed();
  }

  get saved() {
    return !this.#footing.sent && sameLayers(this.#now(), this.#footing.base);
  }

  changed() {
    this.#backUp();
    this.#saveIn(GATHER_MS);
  }

  /** Sends what is unsent, and takes in what others have changed. It does not fail, but tries again later. */
  sync = () => this.#inTurn(() => this.#pull().then(() => this.#push())).catch(() => {});

  /** Sends what is unsent. */
  save = () => this.#inTurn(() => this.#push());

  /**
   * Saves, and then lets the server change the draft, as one step to undo. What is painted meanwhile stands.
   *
   * @param {(revision: number) => Promise<Draft>} request
   */
  exchange(request) {
    /** @type {() => Promise<Draft>} */
    const ask = async () => {
      await this.#push();
      try {
        return await request(this.draft.revision);
      } catch (error) {
        // Every one of these routes answers 409 only to a revision that is no longer the newest.
        if (hasStatus(error, 409)) {
          await this.#pull();
          return ask();
        }
        if (hasStatus(error, 0)) {
          // The request may have arrived, so the server must be asked what it holds.
          this.#footing.sent = this.#footing.base;
          this.#failed(/** @type {Error} */ (error));
        }
        throw error;
      }
    };
    return this.#inTurn(async () => {
      const draft = await ask();
      const { base } = this.#footing;
      this.history?.change(merged(base, this.#now(), this.#hold(draft)));
      return draft;
    });
  }

  #now() {
    return this.history?.now() ?? this.first[this.first.length - 1];
  }

  /** @template T @param {() => Promise<T>} task */
  #inTurn(task) {
    const done = this.#last.then(task).finally(() => {
      this.#backUp();
      this.onState();
    });
    this.#last = Promise.allSettled([done]).then();
    return done;
  }

  /** @returns {Promise<void>} */
  async #push() {
    try {
      if (this.#footing.sent) {
        await this.#pull();
      }
      if (!this.saved) {
        const sent = this.#now();
        this.#footing.sent = sent;
        this.#backUp();
        this.#hold(await patch(`drafts/${this.draft.id}`, { revision: this.draft.revision, ...sent }));
      }
      this.error = undefined;
    } catch (error) {
      if (hasStatus(error, 409)) {
        return this.#push();
      }
      this.#failed(/** @type {Error} */ (error));
      throw error;
    }
  }

  async #pull() {
    /** @type {Draft} */
    const draft = await get(`drafts/${this.draft.id}`);
    const base = common(this.#footing, layersOf(draft));
    const stored = this.#hold(draft);
    if (!sameLayers(base, stored)) {
      this.history?.rewrite((step) => merged(base, step, stored));
    }
  }

  /** @param {Draft} draft */
  #hold(draft) {
    this.draft = draft;
    this.#footing = { base: layersOf(draft) };
    return this.#footing.base;
  }

  /** @param {Error} error */
  #failed(error) {
    this.error = error;
    if (!hasStatus(error, 400, 401, 403, 404, 413)) {
      this.#saveIn(RETRY_MS);
    }
  }

  /** @param {number} milliseconds */
  #saveIn(milliseconds) {
    this.#timer ||= setTimeout(() => {
      this.#timer = 0;
      this.save().catch(() => {}); // The reason is in `error`.
    }, milliseconds);
  }

  #backUp() {
    if (this.saved) {
      dropUnsent(this.#subject);
    }
    this.backedUp = this.saved || keepUnsent(this.#subject, { ...this.#footing, layers: this.#now() });
  }
}
