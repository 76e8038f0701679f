import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import type { Content, Value } from "../host/workbook/entry";
import { SimulatedWorkbook } from "../host/workbook/workbook";

// Each folder holds what the released commit of that name wrote, from a made-up department. Never write them again.

interface Saved {
  readonly settings: Record<string, unknown>;
  /** `shown` is what a solution sheet displayed, with its formulas worked out. */
  readonly sheets: { name: string; visibility: string; rows: Content[][]; shown?: Value[][] }[];
}

function saved(commit: string): Saved {
  return JSON.parse(gunzipSync(fs.readFileSync(path.join(__dirname, commit, "pane.json.gz"))).toString());
}

/** What `allot solve --count 2 --objective fair --fair-margin 10 --seed 7 --out` wrote for half-sections. */
export const XLSX = path.join(__dirname, "618f85b/command-line.xlsx");

/** The simulated workbook after the pane saved those options, added a rule and generated. */
export const SAVED = saved("618f85b");

/**
 * A year with a Glossary: run 1 and its plan, then Kofi Brandt on leave in Spring, and run 2, a re-plan of solution 1.
 * The pane also saved its options and published run 2. The command line published run 1 to a file of its own.
 */
export const YEAR = {
  saved: saved("41cc13c"),
  xlsx: path.join(__dirname, "41cc13c/command-line.xlsx"),
  published: path.join(__dirname, "41cc13c/published.xlsx"),
};

export function savedWorkbook({ sheets, settings }: Saved = SAVED): SimulatedWorkbook {
  const workbook = new SimulatedWorkbook([]);
  for (const { name, visibility, rows } of sheets) {
    const sheet = Object.assign(workbook.addSheet(name), { visibility });
    rows.forEach((row, r) => row.forEach((content, c) => content !== "" && sheet.set(r, c, content)));
  }
  for (const [key, value] of Object.entries(settings)) workbook.settings.set(key, structuredClone(value));
  return workbook;
}
