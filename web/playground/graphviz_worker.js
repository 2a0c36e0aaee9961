// Lays out a graph that is written in DOT. This is fetched only when a picture is first wanted.
import { instance } from "@viz-js/viz";

const graphviz = instance();

addEventListener("message", ({ data }) => {
  graphviz
    .then((ready) => ready.renderString(data.input, { format: "svg" }))
    .then((output) => postMessage({ status: 0, diagnostics: [], output }), reportError);
});
