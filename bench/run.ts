// npm run bench [-- SECTION...]
import os from "node:os";
import { coldClicks, longestTasks } from "./browser";
import { coldStarts } from "./cold";
import { againstCpSat } from "./cp-sat";
import { decisions } from "./decisions";
import { SHAPES } from "./generator";
import { grids } from "./grids";
import { heuristic } from "./heuristic";
import { instancesOf } from "./instances";
import { limits } from "./limits";
import { printTable, timeSolve, type Verdict } from "./measure";
import { tenProven } from "./ranks";
import { sheets } from "./sheets";
import { tactics } from "./tactics";
import { tradeoffs } from "./tradeoffs";
import { againstHighs, stopped, years } from "./year";

const SECTIONS: Record<string, () => Verdict[] | Promise<Verdict[]>> = {
  years,
  "cp-sat": againstCpSat,
  highs: againstHighs,
  stopped,
  tactics,
  tradeoffs,
  grids,
  ranks: tenProven,
  cold: coldStarts,
  sheets,
  decisions,
  heuristic,
  limits,
  click: coldClicks,
  page: longestTasks,
};

async function main(wanted: readonly string[]): Promise<void> {
  const unknown = wanted.find((name) => !(name in SECTIONS));
  if (unknown) throw new Error(`There is no section "${unknown}". There are: ${Object.keys(SECTIONS).join(", ")}.`);
  console.log(`Node ${process.version}, ${os.availableParallelism()} cores of ${os.cpus()[0].model}`);

  // Loads and compiles both engines, on sizes that are not measured.
  for (const size of [40, 80])
    for (const { department } of instancesOf(SHAPES, size, 1)) await timeSolve(department, {});

  const verdicts: Verdict[] = [];
  for (const name of wanted) verdicts.push(...(await SECTIONS[name]()));
  const rows = verdicts.map(({ measure, target, result, met }) => [
    measure,
    target,
    result,
    met ? "met" : "**missed**",
  ]);
  if (rows.length > 0) printTable("Targets", ["Measure", "Target", "Measured", ""], rows);
}

void main(process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SECTIONS));
