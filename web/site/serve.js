// `./dev site serve [PORT]`.
import { serveSite } from "./server.js";

const port = process.argv[2] ?? "8000";
try {
  const { address } = await serveSite(Number(port));
  console.log(`The playground is at ${address} until you press Ctrl-C.`);
} catch (error) {
  const isTaken = /** @type {NodeJS.ErrnoException} */ (error).code === "EADDRINUSE";
  console.error(
    `dev: cannot serve on port ${port}: ${isTaken ? "it is in use" : error}. Name another: ./dev site serve 8001`,
  );
  process.exitCode = 2;
}
