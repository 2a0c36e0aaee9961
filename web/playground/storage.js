// The user's work, in the browser's local storage. Each piece has a key of its own, so opening a
// link, an example or a file replaces nothing.
import { makeWork } from "./work.js";

/** @typedef {import("./work.js").Work} Work */

/**
 * @typedef {object} Draft Work, and what is known of its stored copy.
 * @property {Work} work
 * @property {string} [id] It gets one when it is first changed.
 * @property {number} [savedAt]
 * @property {boolean} [isFromLink] It is then in the menu, but is not what the page opens with.
 * @property {number} [link] A checksum of that link.
 */

const PREFIX = "duet.work.";
const VERSION = 1;

/**
 * @param {string} id
 * @returns {Draft | undefined} An entry that cannot be read is left as it is.
 */
export function loadDraft(id) {
  try {
    const { version, work, savedAt, isFromLink, link } = JSON.parse(localStorage[PREFIX + id]);
    if (version !== VERSION) return undefined;
    return {
      id,
      work: makeWork(work),
      savedAt: Number(savedAt),
      isFromLink: Boolean(isFromLink),
      link,
    };
  } catch {
    return undefined;
  }
}

/** @returns {Draft[]} The newest first. */
export function storedDrafts() {
  try {
    return Object.keys(localStorage)
      .flatMap((key) => (key.startsWith(PREFIX) && loadDraft(key.slice(PREFIX.length))) || [])
      .sort((one, other) => (other.savedAt ?? 0) - (one.savedAt ?? 0));
  } catch {
    return []; // the browser allows no storage
  }
}

/** They sort in the order in which they were made. */
function newId() {
  return Date.now().toString(36) + Math.random().toString(36).slice(2, 8);
}

/** @param {Draft} draft Whether another tab has stored its own changes to it since. */
export function isOutdated({ id, savedAt }) {
  const stored = id && loadDraft(id);
  return Boolean(stored && stored.savedAt !== savedAt);
}

/**
 * If another tab has changed the same work, this becomes a piece of its own.
 * @param {Draft} draft
 * @returns {boolean} Whether the browser took it.
 */
export function storeDraft(draft) {
  const id = draft.id && !isOutdated(draft) ? draft.id : newId();
  const { work, isFromLink = false, link } = draft;
  const savedAt = Date.now();
  try {
    localStorage.setItem(
      PREFIX + id,
      JSON.stringify({ version: VERSION, savedAt, isFromLink, link, work }),
    );
  } catch {
    return false;
  }
  Object.assign(draft, { id, savedAt });
  return true;
}

/** @param {Draft} draft */
export function deleteDraft({ id }) {
  localStorage.removeItem(PREFIX + id);
}
