import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import type { Content, Value } from "../host/workbook/entry";
import { SimulatedWorkbook } from "../host/workbook/workbook";

// Version 1.0.0 (commit 618f85b) wrote both files, from the same made-up department. Never write them again.

/** What `allot solve --count 2 --objective fair --fair-margin 10 --seed 7 --out` wrote. */
export const XLSX = path.join(__dirname, "command-line.xlsx");

interface Saved {
  readonly settings: Record<string, unknown>;
  /** `shown` is what a solution sheet displayed, with its formulas worked out. */
  readonly sheets: { name: string; visibility: string; rows: Content[][]; shown?: Value[][] }[];
}

/** The simulated workbook after the pane saved those options, added a rule and generated. */
export const SAVED: Saved = JSON.parse(gunzipSync(fs.readFileSync(path.join(__dirname, "pane.json.gz"))).toString());

export function savedWorkbook(): SimulatedWorkbook {
  const workbook = new SimulatedWorkbook([]);
  for (const { name, visibility, rows } of SAVED.sheets) {
    const sheet = Object.assign(workbook.addSheet(name), { visibility });
    rows.forEach((row, r) => row.forEach((content, c) => content !== "" && sheet.set(r, c, content)));
  }
  for (const [key, value] of Object.entries(SAVED.settings)) workbook.settings.set(key, structuredClone(value));
  return workbook;
}
