// The files that lie beside the page's script.

/** @param {string} name */
export function assetAddress(name) {
  return new URL(name, import.meta.url);
}

/**
 * Not every host compresses what it serves, so the large files are stored compressed.
 * @param {string} name
 */
export async function fetchCompressed(name) {
  const { ok, status, body } = await fetch(assetAddress(name));
  if (!ok || !body) throw new Error(`${name} could not be fetched (${status})`);
  return new Response(body.pipeThrough(new DecompressionStream("gzip")));
}
