import js from "@eslint/js";
import officeAddins from "eslint-plugin-office-addins";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";
import noImportCycles from "./scripts/lint/no-import-cycles.mjs";

const HOST_GLOBALS = ["Office", "Excel", "OfficeExtension", "CustomFunctions"];
const PLATFORM_GLOBALS = ["window", "document", "navigator", "self", "fetch", "process", "Buffer", "require"];
const OUTER_LAYERS = ["excel", "files", "functions", "commands", "taskpane", "cli"];

/** Keeps a core folder free of Office, the DOM, Node and the folders that come after it. */
function core(folder, laterFolders) {
  const group = [...laterFolders, ...OUTER_LAYERS].map((name) => `**/${name}/**`);
  return {
    files: [`src/${folder}/**`],
    rules: {
      "no-restricted-globals": ["error", ...HOST_GLOBALS, ...PLATFORM_GLOBALS],
      "no-restricted-imports": ["error", { patterns: [{ group: [...group, "node:*", "react", "@fluentui/*"] }] }],
    },
  };
}

export default typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{src,bench,scripts}/**/*.{ts,tsx}"],
    plugins: { allot: { rules: { "no-import-cycles": noImportCycles } } },
    rules: {
      "allot/no-import-cycles": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
    },
  },
  {
    files: ["src/**"],
    ignores: ["src/excel/**"],
    rules: { "no-restricted-globals": ["error", { name: "Excel", message: "Only src/excel calls Excel." }] },
  },
  {
    files: ["src/excel/**"],
    plugins: { "office-addins": officeAddins },
    rules: Object.fromEntries(Object.keys(officeAddins.rules).map((rule) => [`office-addins/${rule}`, "error"])),
  },
  {
    files: ["src/taskpane/**"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  core("model", ["input", "solve", "report"]),
  core("input", ["solve", "report"]),
  core("solve", ["input", "report"]),
  core("report", []),
  {
    files: ["test/**"],
    languageOptions: { globals: globals.jest },
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
);
