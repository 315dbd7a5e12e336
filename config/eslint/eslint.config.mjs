import js from "@eslint/js";
import globals from "globals";

const fromScriptTags = { d3: "readonly", katex: "readonly", CodeMirror: "readonly" };
const makeMarkup = ["innerHTML", "outerHTML", "insertAdjacentHTML", "html"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...fromScriptTags } },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "no-var": "error",
      "prefer-const": "error",
      // A browser has these as globals, so a forgotten declaration would pass.
      "no-restricted-globals": ["error", "event", "name", "status", "length", "top", "parent"],
      "no-restricted-properties": [
        "error",
        ...makeMarkup.map((property) => ({ property, message: "Users' text must stay text." })),
      ],
    },
  },
];
