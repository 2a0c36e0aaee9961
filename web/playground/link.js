// Work in the fragment of a link, which a browser sends to no server. docs/playground.md describes
// both forms, and every later release must go on reading them.
import { KIND_NAMES, MAX_TEXT, makeWork } from "./work.js";

/** @typedef {import("./work.js").Work} Work */

const PLAIN_KEYS = [...KIND_NAMES, "input", "view", "name", "options"].join("|");
const PLAIN_FIELD = new RegExp(`(?:^|&)(${PLAIN_KEYS})=`);

/**
 * @param {Work} work
 * @returns {Promise<string>} With its "#".
 */
export async function fragmentFor(work) {
  const stream = new Blob([JSON.stringify(work)]).stream();
  const packed = new Response(stream.pipeThrough(new CompressionStream("deflate")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `#v1=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** @param {string} base64 */
async function unpack(base64) {
  const binary = atob(base64.replaceAll("-", "+").replaceAll("_", "/"));
  const reader = new Blob([Uint8Array.from(binary, (one) => one.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream("deflate"))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  let json = "";
  // A short link can unpack to gigabytes.
  while (json.length <= 4 * MAX_TEXT) {
    const { done, value } = await reader.read();
    if (done) break;
    json += value;
  }
  return JSON.parse(json);
}

/**
 * A "+" is a plus sign, and an "&" or a "%" that begins nothing stands for itself.
 * @param {string} fragment
 */
function plainFields(fragment) {
  const pieces = fragment.split(PLAIN_FIELD);
  /** @type {Record<string, string>} */
  const fields = {};
  for (let i = 1; i < pieces.length; i += 2) {
    try {
      fields[pieces[i]] = decodeURIComponent(pieces[i + 1].replace(/%(?![\da-f]{2})/gi, "%25"));
    } catch {
      throw new Error(`its ${pieces[i]} is not percent-encoded UTF-8; a '%' must be written %25`);
    }
  }
  return fields;
}

/**
 * Throws an Error that says what is wrong with the link.
 * @param {string} fragment Without its "#".
 * @returns {Promise<Work | undefined>} Nothing, if it is not meant to hold work.
 */
export async function workInFragment(fragment) {
  if (!fragment.includes("=")) return undefined;
  const [, version, packed] = fragment.match(/^v(\d+)=(.*)/) ?? [];
  if (version === "1") {
    const parts = await unpack(packed).catch(() => {
      throw new Error("it has been cut short or changed, or holds too much");
    });
    return makeWork(parts ?? {});
  }
  if (version) throw new Error("it was made by a later release of duet");
  const fields = plainFields(fragment);
  const kind = KIND_NAMES.find((name) => name in fields);
  return makeWork({
    ...fields,
    kind,
    text: fields[kind ?? ""],
    options: fields.options?.split(","),
  });
}

/** @param {string} fragment */
export function checksumOf(fragment) {
  let sum = 0;
  for (let i = 0; i < fragment.length; ++i) sum = (Math.imul(sum, 31) + fragment.charCodeAt(i)) | 0;
  return sum;
}
