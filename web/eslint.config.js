// `./dev lint` runs ESLint from the top of the source tree, so the paths here start there.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["build/", "build-*/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["web/*/**"],
    languageOptions: { globals: globals.browser },
    rules: {
      // A page shows its user's text, which must never be read as markup.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  {
    files: ["web/{common,grammar,program,regex}/**"],
    rules: {
      // web/page.cpp joins the modules by dropping the lines that import.
      "no-restricted-syntax": [
        "error",
        {
          selector: "ImportDefaultSpecifier, ImportNamespaceSpecifier, ImportExpression",
          message: "Import by name.",
        },
      ],
    },
  },
  {
    files: ["tests/**", "web/site/**"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];
