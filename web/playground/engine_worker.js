// The engine's worker. Its first message is the compiled module, and each later one is a request.
import createModule from "duet:engine";
import { Engine } from "./engine.js";

/** @type {Promise<Engine> | undefined} */
let engine;

addEventListener("message", ({ data }) => {
  if (engine) engine.then((ready) => postMessage(ready.answer(data))).catch(reportError);
  else engine = Engine.start(createModule, data);
});
