// Starts the playground, and decides which work is open: from the address, the browser's storage,
// the menu or a file. Nothing that is opened replaces what was there; that stays in the menu.
import catalogue from "duet:catalogue";
import { button, html } from "../common/dom.js";
import { openFile, saveFile } from "./files.js";
import { checksumOf, fragmentFor, workInFragment } from "./link.js";
import { Playground } from "./playground.js";
import { deleteDraft, isOutdated, loadDraft, storeDraft, storedDrafts } from "./storage.js";
import { Toolbar } from "./toolbar.js";
import { makeWork } from "./work.js";

/** @typedef {import("./storage.js").Draft} Draft */
/** @typedef {import("./work.js").Kind} Kind */

const NOT_KEPT = "The browser has no room to keep this, or does not allow it. Save it to a file.";

/** @type {Draft} */
let draft;
/** @type {Map<Kind, Draft>} What each kind's button goes back to. */
const lastOpened = new Map();
let isKept = true;

/** @type {Toolbar} */
const toolbar = new Toolbar({
  switchKind: (kind) => open(lastOpened.get(kind) ?? ownWork(kind)),
  openBlank: () => open({ work: makeWork({ kind: draft.work.kind }) }),
  openEntry: (entry) => open({ work: makeWork(entry.work) }, { entry }),
  openStored: (stored) => {
    open({ ...stored, isFromLink: false });
    keep(false);
  },
  openFile: (file) => void openFromDisk(file),
  save: () => saveFile(draft.work.name, draft.work.text),
  share: () => void share(),
  remove: () => {
    if (!confirm(`Delete ${draft.work.name} from this browser?`)) return;
    deleteDraft(draft);
    open(ownWork(draft.work.kind));
  },
});
const playground = new Playground({ tools: toolbar.element, banner: toolbar.banner });
playground.onChange = keep;

/**
 * The user's latest work, or else the first example.
 * @param {Kind} [kind]
 * @returns {Draft}
 */
function ownWork(kind) {
  /** @param {Draft} one */
  const fits = ({ work, isFromLink }) => !isFromLink && work.kind === (kind ?? work.kind);
  const examples = catalogue.map(({ work }) => ({ work: makeWork(work) }));
  return storedDrafts().find(fits) ?? examples.find(fits) ?? examples[0];
}

/**
 * A reload finds the open work in this tab's history, so each tab comes back to its own.
 * @param {string} fragment
 */
function remember(fragment = location.hash) {
  const state = draft.id && isKept ? { id: draft.id } : { draft };
  if (state.id && state.id === history.state?.id && fragment === location.hash) return;
  try {
    history.replaceState(state, "", location.pathname + location.search + fragment);
  } catch {
    // A browser limits the size of the state, and how often it changes.
  }
}

/** @param {boolean} isEdit Work is stored from its first edit on. */
function keep(isEdit) {
  const { id } = draft;
  if (isEdit && toolbar.banner.querySelector("input")) toolbar.announce(); // a link to the old text
  if (isEdit || (id && !isOutdated(draft))) {
    const wasKept = isKept;
    isKept = storeDraft(draft);
    if (isKept !== wasKept) toolbar.announce(!isKept && NOT_KEPT);
  }
  if (draft.id !== id) toolbar.update(draft);
  // After an edit, a link in the address would no longer say what is shown.
  remember(!isEdit ? location.hash : draft.isFromLink ? "#edited" : "");
}

/**
 * @param {Draft} next
 * @param {{entry?: import("./work.js").CatalogueEntry, fragment?: string}} origin
 */
function open(next, { entry, fragment = "" } = {}) {
  if (!isKept && !confirm("The browser could not keep this text. Leave it all the same?")) return;
  [draft, isKept] = [next, true];
  lastOpened.set(draft.work.kind, draft);
  remember(fragment || (draft.isFromLink ? "#edited" : ""));
  toolbar.update(draft);
  toolbar.announce(entry?.note && html("b", {}, `${entry.title}. `), entry?.note);
  const edited =
    !draft.id && draft.isFromLink && storedDrafts().find(({ link }) => link === draft.link);
  if (edited) {
    const mine = button("Open my version", () => open(edited));
    toolbar.announce("You have edited this link's text before. ", mine);
  } else if (draft.isFromLink && storedDrafts().some(({ isFromLink }) => !isFromLink)) {
    const back = button("Back to my work", () => open(ownWork()));
    toolbar.announce("This came from a link. Your own work is as you left it. ", back);
  }
  playground.open(draft.work, entry);
}

async function openFromAddress() {
  const { id, draft: unstored } = history.state ?? {};
  const fragment = location.hash;
  const earlier = id ? loadDraft(id) : unstored && { ...unstored, work: makeWork(unstored.work) };
  if (earlier) return open(earlier, { fragment });
  try {
    const work = await workInFragment(fragment.slice(1));
    if (fragment === location.hash)
      open(work ? { work, isFromLink: true, link: checksumOf(fragment) } : ownWork(), {
        fragment: work ? fragment : "",
      });
  } catch (error) {
    open(ownWork());
    toolbar.announce(`The link cannot be opened: ${/** @type {Error} */ (error).message}.`);
  }
}

/** @param {File} file */
async function openFromDisk(file) {
  try {
    const { work, guessedEncoding } = await openFile(file, draft.work.kind);
    open({ work });
    keep(true);
    if (guessedEncoding && isKept)
      toolbar.announce(`The file is not in UTF-8, and was read as ${guessedEncoding}.`);
  } catch (error) {
    toolbar.announce(`The file cannot be opened: ${/** @type {Error} */ (error).message}.`);
  }
}

async function share() {
  const fragment = await fragmentFor(draft.work);
  const link = location.href.split("#")[0] + fragment;
  const canBeRead = await workInFragment(fragment.slice(1)).catch(() => false);
  if (!canBeRead || link.length > 1e6)
    return toolbar.announce("This is too long for a link. Save it to a file.");
  remember(fragment);
  const field = html("input", { type: "text", readonly: true, "aria-label": "Link", value: link });
  const verdict = html("span", {}, "Copy this link: ");
  toolbar.announce(verdict, field);
  field.select();
  navigator.clipboard?.writeText(link).then(
    () => (verdict.textContent = "This link has been copied: "),
    () => {},
  );
}

addEventListener("popstate", openFromAddress);
addEventListener("beforeunload", (event) => isKept || event.preventDefault());
addEventListener("dragover", (event) => {
  if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
});
addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  openFromDisk(file);
});
addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey) return;
  if (event.key === "s") saveFile(draft.work.name, draft.work.text);
  else if (event.key !== "Enter" || draft.work.kind !== "program") return;
  else if (event.shiftKey) playground.program.step();
  else playground.program.run();
  event.preventDefault();
});
document.getElementById("waiting")?.remove();
openFromAddress();
