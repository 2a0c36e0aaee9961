// A plain static server for the site, on the loopback address. It sends no header that a host
// might lack.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

export const siteFolder = fileURLToPath(new URL("../../build-site/site", import.meta.url));

/** @type {Record<string, string | undefined>} */
const TYPES = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".txt": "text/plain; charset=utf-8",
};

/**
 * @param {number} port 0 for any that is free.
 * @param {string} base The path under which the site is, with a slash at each end.
 * @returns {Promise<{address: string, server: import("node:http").Server}>}
 */
export function serveSite(port, base = "/") {
  const server = createServer(async (request, response) => {
    const path = normalize((request.url ?? "").split("?")[0]).replace(/\/$/, "/index.html");
    try {
      if (!path.startsWith(base)) throw new Error("outside the site");
      const contents = await readFile(join(siteFolder, path.slice(base.length)));
      response.writeHead(200, {
        "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      });
      response.end(contents);
    } catch {
      response.writeHead(404).end("Not found\n");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const bound = /** @type {import("node:net").AddressInfo} */ (server.address());
      resolve({ address: `http://127.0.0.1:${bound.port}${base}`, server });
    });
  });
}
