import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";
import { JSDOM } from "jsdom";
import { drive, shows } from "../browser/driver";
import { BUILD, builtFile } from "../host/build";
import { describeInBrowser } from "../host/describe-in-browser";
import { OFFICE_CDN } from "../host/excel";
import { ROOT } from "../host/manifest";
import { ringWorkbook } from "../excel/run-fixture";
import { SimulatedWorkbook } from "../host/workbook/workbook";

const page = () => new JSDOM(builtFile("taskpane.html")).window.document;
const scriptsWith = (text) =>
  readdirSync(BUILD).filter((name) => name.endsWith(".js") && builtFile(name).includes(text));

test("the page states its policy first, then loads office.js in its head and one blocking script", () => {
  const [policy, ...scripts] = page().querySelectorAll<any>('meta[http-equiv="Content-Security-Policy"], script');
  expect(policy.content).toContain("connect-src 'self';");
  expect(scripts.map(({ src }) => src.split("?")[0])).toEqual([`${OFFICE_CDN}office.js`, "taskpane.js"]);
  expect(scripts[0].parentElement.tagName).toBe("HEAD");
  expect(scripts.filter((script) => script.hasAttribute("defer") || script.hasAttribute("async"))).toEqual([]);
});

test("the first script is under 100 KB gzipped", () => {
  expect(gzipSync(builtFile("taskpane.js")).length).toBeLessThan(100_000);
});

test.each([
  ["GLPK", "GLP_OPT"],
  ["HiGHS", "Highs_run"],
  ["React", "react.transitional.element"],
])("%s is in the build, but not in the first script", (_, trace) => {
  expect(scriptsWith(trace)).not.toEqual([]);
  expect(scriptsWith(trace)).not.toContain("taskpane.js");
});

test("the build names no folder of the machine that made it", () => {
  expect(scriptsWith(pathToFileURL(ROOT).href)).toEqual([]);
});

test("the build carries its licence, and those of the packages in it", () => {
  expect(builtFile("LICENSE.txt")).toContain("GNU GENERAL PUBLIC LICENSE");
  for (const name of ["glpk.js", "highs", "munkres", "react", "@fluentui/react-button", "papaparse", "fflate"]) {
    expect(builtFile("THIRD-PARTY-NOTICES.txt")).toMatch(new RegExp(`^${name} \\d.*\\n\\n[^-]`, "m"));
  }
});

describeInBrowser("the built page", (browser) => {
  test("starts within its policy, without the solver", async () => {
    const requests: string[] = [];
    const prepare = async (page) => page.context().on("request", (request) => requests.push(request.url()));
    const { page, faults } = await browser().openExcel(new SimulatedWorkbook(), { prepare });
    await page.getByRole("button", { name: "Try an example" }).waitFor();
    expect(requests.filter((url) => /solver|\.wasm/.test(url))).toEqual([]);
    expect(faults).toEqual([]);
  });

  test("fetches HiGHS for a large department, and solves with it", async () => {
    const { page, faults } = await browser().openPlain();
    const fetched: string[] = [];
    page.context().on("requestfinished", (request) => fetched.push(request.url()));
    const workbook = ringWorkbook(800);
    const files = workbook.sheetNames.map((name) => ({
      name: `${name}.csv`,
      mimeType: "text/csv",
      buffer: Buffer.from(workbook.formulas(name).join("\n")),
    }));
    await page.locator("input[type=file]").first().setInputFiles(files);
    await drive(page).press("Generate assignments");
    // The first draft is the best there could be, so only the second solution needs an engine.
    await shows(page.getByRole("main"), "Proven next best");
    expect(fetched).toContainEqual(expect.stringMatching(/\/highs\.\w+\.wasm$/));
    expect(faults).toEqual([]);
  });

  test("may not connect to another origin", async () => {
    const { page, faults } = await browser().openExcel(new SimulatedWorkbook());
    // This is the test's own server under its other name.
    const elsewhere = page.url().replace("127.0.0.1", "localhost");
    const reported = page.waitForEvent("console");
    await expect(page.evaluate((url) => fetch(url), elsewhere)).rejects.toThrow("Failed to fetch");
    await reported;
    expect(faults.join()).toContain("connect-src 'self'");
  });
});
