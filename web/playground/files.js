// Opening a file from the user's disk, and saving one there.
import { html } from "../common/dom.js";
import { askOnce } from "./background.js";
import { KINDS, KIND_NAMES, MAX_TEXT, makeWork } from "./work.js";

/**
 * @param {string} text
 * @returns {import("./work.js").Kind | undefined}
 */
function guessKind(text) {
  if (/\bend\s*\.\s*$/i.test(text)) return "program";
  if (/->|→|::=/.test(text)) return "grammar";
  return /^\S+\n?$/.test(text) ? "regex" : undefined;
}

/**
 * The engine decodes it, as duet would. Throws an Error if it cannot.
 * @param {File} file
 * @param {import("./work.js").Kind} otherwise The kind, if neither the file's name nor its text tells.
 */
export async function openFile(file, otherwise) {
  if (file.size > 4 * MAX_TEXT) throw new Error(`'${file.name}' is too large for the playground`);
  const { name } = makeWork({ kind: otherwise, name: file.name });
  const files = { [name]: new Uint8Array(await file.arrayBuffer()) };
  const { output, failure, encoding_guess } = await askOnce({ words: ["decode", name], files });
  if (failure) throw new Error(failure);
  const kind =
    KIND_NAMES.find((one) => KINDS[one].endings.test(name)) ?? guessKind(output) ?? otherwise;
  return { work: makeWork({ kind, name, text: output }), guessedEncoding: encoding_guess };
}

/**
 * @param {string} name
 * @param {string} text It is written in UTF-8.
 */
export function saveFile(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  html("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
