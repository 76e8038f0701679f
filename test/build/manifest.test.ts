import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { NAMESPACE } from "../../src/model/namespace";
import { version } from "../../package.json";
import { deployedMetadata } from "../../scripts/deployed-manifest";
import { eventually } from "../browser/driver";
import { BUILD, builtFile } from "../host/build";
import { describeInBrowser } from "../host/describe-in-browser";
import { Manifest } from "../host/manifest";
import { SimulatedWorkbook } from "../host/workbook/workbook";

const SITE = "https://localhost:3000/";
const manifest = new Manifest();
const references = manifest.all().filter(({ attributes }) => attributes.resid);
const names = (elements) => elements.map(({ name }) => name);
const fileOf = (url) => path.join(BUILD, url.slice(SITE.length));
const builtFunctions = () => JSON.parse(builtFile("functions.json"));

test("every URL is a file of the build", () => {
  const urls = manifest.all().flatMap(({ attributes }) => attributes.DefaultValue?.match(/^\w+:\/\/.*/) ?? []);
  expect(urls.length).toBeGreaterThan(10);
  expect(urls.filter((url) => !url.startsWith(SITE) || !existsSync(fileOf(url)))).toEqual([]);
});

test("every resid names a resource of the right kind, and every resource is used", () => {
  const kinds = {
    "bt:Image": "bt:Images",
    Label: "bt:ShortStrings",
    Title: "bt:ShortStrings",
    Namespace: "bt:ShortStrings",
    Description: "bt:LongStrings",
  };
  for (const reference of references) {
    const [resources] = manifest.all(kinds[reference.name] ?? "bt:Urls");
    expect(resources.children.map(({ attributes }) => attributes.id)).toContain(reference.attributes.resid);
  }
  const ids = manifest
    .all("Resources")[0]
    .children.flatMap(({ children }) => children.map(({ attributes }) => attributes.id));
  expect(ids.sort()).toEqual([...new Set(references.map(({ attributes }) => attributes.resid))].sort());
});

test("ids and texts are within Microsoft's lengths", () => {
  const longest = (elements, attribute) => Math.max(...elements.map(({ attributes }) => attributes[attribute].length));
  expect(longest(references, "resid")).toBeLessThanOrEqual(32);
  expect(longest(manifest.all("bt:ShortStrings")[0].children, "DefaultValue")).toBeLessThanOrEqual(125);
  expect(longest(manifest.all("bt:LongStrings")[0].children, "DefaultValue")).toBeLessThanOrEqual(250);
});

test("every icon is a PNG of its declared size, and each control has the three that Excel needs", () => {
  const sizeOf = (url) => {
    const png = readFileSync(fileOf(url));
    return `${png.toString("latin1", 1, 4)} ${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`;
  };
  for (const { children } of manifest.all("Icon")) {
    expect(children.map(({ attributes }) => attributes.size)).toEqual(["16", "32", "80"]);
    expect(children.map((image) => sizeOf(manifest.textOf(image)))).toEqual(["PNG 16x16", "PNG 32x32", "PNG 80x80"]);
  }
  const listed = ["IconUrl", "HighResolutionIconUrl"].map((name) => manifest.all(name)[0].attributes.DefaultValue);
  expect(listed.map(sizeOf)).toEqual(["PNG 32x32", "PNG 64x64"]);
});

test("the ribbon, the pane and the functions share one long-lived runtime", () => {
  const [runtime] = manifest.all("Runtime");
  const locations = ["Page", "Action"]
    .flatMap((name) => manifest.all(name))
    .flatMap((parent) => manifest.all("SourceLocation", parent));
  const pages = [runtime, ...manifest.all("FunctionFile"), ...locations].map(({ attributes }) => attributes.resid);
  expect(pages).toEqual(Array(4).fill("Taskpane.Url"));
  expect(runtime.attributes.lifetime).toBe("long");
  expect(names(manifest.all("Host")[1].children)).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(manifest.all("TaskpaneId")).toEqual([]);
  expect(manifest.requirementSets.SharedRuntime).toBe("1.1");
});

test("an Excel without cell functions still offers the add-in", () => {
  expect(manifest.requirementSets).toEqual({ SharedRuntime: "1.1", ExcelApi: "1.9" });
});

test("each function's help address is its own heading on a page of the site, also when deployed", () => {
  const deployed = JSON.parse(deployedMetadata(builtFile("functions.json"), "https://example.edu/r&d/$&/"));
  for (const { name, helpUrl, description } of deployed.functions) {
    expect(helpUrl).toBe(`https://example.edu/r&d/$&/functions.html#${name}`);
    expect(builtFile("functions.html")).toContain(`<h2 id="${name}">`);
    expect(builtFile("functions.html")).toContain(description);
  }
});

test("the namespace and the version are the project's", () => {
  expect(manifest.namespace).toBe(NAMESPACE);
  expect(manifest.all("Version")[0].text).toBe(`${version}.0`);
});

test("the functions have help text, and take plain values and error cells", () => {
  const { functions, ...settings } = builtFunctions();
  expect(settings).toEqual({ allowErrorForDataTypeAny: true });
  expect(names(functions).sort()).toEqual(["CHECK", "COST", "METRIC"]);
  const undescribed = functions
    .flatMap((entry) => [entry, ...entry.parameters])
    .filter(({ description }) => !description);
  expect(undescribed).toEqual([]);
});

describeInBrowser("the first script alone", (browser) => {
  const withoutChunks = { prepare: (page) => page.route(/\.[\da-f]{8}\.js$/, () => {}) };

  test("registers every action of the ribbon", async () => {
    const { excel } = await browser().openExcel(new SimulatedWorkbook(), withoutChunks);
    const commands = manifest.buttons.filter(({ action }) => action);
    expect(commands.map(({ label }) => label)).toEqual(["Generate assignments", "Check sheets"]);
    for (const { label } of commands) {
      excel.paneVisible = false;
      await excel.clickRibbon(label);
      await eventually(() => expect(excel.paneVisible).toBe(true));
    }
  });

  test("registers every function, and each answers once the reader has come", async () => {
    const held = [];
    const prepare = (page) => page.route(/\.[\da-f]{8}\.js$/, (route) => void held.push(route));
    const { excel } = await browser().openExcel(new SimulatedWorkbook(), { prepare });
    const calls = builtFunctions().functions.map(({ name, parameters }) =>
      excel.functions.call(
        name,
        parameters.filter(({ optional }) => !optional).map(() => [["nonsense"]]),
      ),
    );
    await eventually(() => expect(held.map((route) => route.request().url()).join()).toContain("/calculations."));
    for (const route of held) await route.continue();
    expect((await Promise.all(calls)).flat(2).sort()).toEqual([
      "#VALUE!",
      "#VALUE!",
      expect.stringMatching(/^Cannot check/),
    ]);
  });
});
