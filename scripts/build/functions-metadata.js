const path = require("node:path");
const CustomFunctionsMetadataPlugin = require("custom-functions-metadata-plugin");
const { Compilation, sources } = require("webpack");
const { config } = require("../../package.json");

const OUTPUT = "functions.json";
const HELP_PAGE = "functions.html";
/** As in the manifest. Deploying puts the site's address in its place. */
const HELP_URL = `https://localhost:${config.dev_server_port}/${HELP_PAGE}`;

/**
 * Microsoft's plugin asks for data types, which need a newer Excel and arrive as objects. It does not ask for error
 * cells, without which one #N/A beside the input would turn every score into an error.
 */
function metadataOf(functions) {
  const withHelp = functions.map((entry) => ({ ...entry, helpUrl: `${HELP_URL}#${entry.name}` }));
  return JSON.stringify({ allowErrorForDataTypeAny: true, functions: withHelp }, null, 2);
}

function element(tag, text) {
  return `<${tag}>${text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</${tag}>`;
}

function helpOn({ name, description, parameters }) {
  const signature = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
  const terms = parameters.map((parameter) => element("dt", parameter.name) + element("dd", parameter.description));
  return `<h2 id="${name}">${name}(${signature.join(", ")})</h2>${element("p", description)}<dl>${terms.join("")}</dl>`;
}

function helpPageOf(functions) {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Allot's cell functions</title>
<style>body { font: 16px/1.5 "Segoe UI", sans-serif; max-width: 48em; margin: auto; padding: 1em } dt { font-weight: bold }</style>
<h1>Allot's cell functions</h1>
<p>They read nothing but their arguments. Keep each call under 10,000 cells, and avoid whole columns.</p>
${functions.map(helpOn).join("\n")}
</html>
`;
}

function completeMetadata(compiler) {
  const tap = { name: "CompleteMetadata", stage: Compilation.PROCESS_ASSETS_STAGE_ADDITIONS };
  compiler.hooks.thisCompilation.tap(tap.name, (compilation) => {
    compilation.hooks.processAssets.tap(tap, (assets) => {
      if (!(OUTPUT in assets)) return;
      const { functions } = JSON.parse(assets[OUTPUT].source());
      compilation.updateAsset(OUTPUT, new sources.RawSource(metadataOf(functions)));
      compilation.emitAsset(HELP_PAGE, new sources.RawSource(helpPageOf(functions)));
    });
  });
}

/** The plugins that write functions.json and its help page from the JSDoc of `input`, and associate each function. */
exports.functionsMetadata = (input) => [
  new CustomFunctionsMetadataPlugin({ input: path.resolve(__dirname, "../..", input), output: OUTPUT }),
  completeMetadata,
];
