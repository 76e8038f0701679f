import { DEFAULT_OPTIONS, minDifferenceOf } from "../src/model/options";
import { metricOf } from "../src/model/scores";
import { loadGlpk } from "../src/solve/engine/glpk";
import { loadHighs } from "../src/solve/engine/highs";
import { SHAPES } from "./generator";
import { type Instance, instancesOf } from "./instances";
import { geometricMean, printTable, timed, timeSolve, type Verdict } from "./measure";
import { solvePlainly } from "./plain-model";

/** Shorter than Allot's own limit, which can only understate its lead. */
const PEER_SECONDS = 10;
const COUNT = 10;
const SEEDS = 1;

/** Milliseconds for Allot, plain highs and plain glpk.js. */
async function race({ name, department }: Instance): Promise<number[]> {
  const allot = await timeSolve(department, { count: COUNT });
  const minDifference = minDifferenceOf(DEFAULT_OPTIONS, department.instructors.length);
  const times = [allot.ms];
  for (const backend of [await loadHighs("on"), await loadGlpk()]) {
    const {
      value: { solutions },
      ms,
    } = await timed(() => solvePlainly(backend, department, { count: COUNT, minDifference, seconds: PEER_SECONDS }));
    if (solutions.length > 0 && metricOf(department, solutions[0]) !== allot.result.solutions[0].metric) {
      throw new Error(`Allot and a peer disagree on the optimum of ${name}.`);
    }
    times.push(solutions.length < COUNT ? 1000 * PEER_SECONDS : ms);
  }
  return times;
}

export async function againstPeers(): Promise<Verdict[]> {
  const rows: (string | number)[][] = [];
  const verdicts: Verdict[] = [];
  for (const size of [30, 100]) {
    const races: number[][] = [];
    for (const instance of instancesOf(SHAPES, size, SEEDS)) races.push(await race(instance));
    const [allot, ...peers] = [0, 1, 2].map((at) => races.map((times) => times[at]));
    const timeOuts = peers.map(
      (times) => `${times.filter((ms) => ms === 1000 * PEER_SECONDS).length} of ${times.length}`,
    );
    rows.push([size, ...[allot, ...peers].map(geometricMean), ...timeOuts]);
    const lead = geometricMean(races.map(([own, ...others]) => Math.min(...others) / own));
    verdicts.push({
      measure: `Ten solutions against the faster plain peer, ${size} instructors`,
      target: "20 times faster",
      result: `${lead.toFixed(0)} times`,
      met: lead >= 20,
    });
  }
  const header = [
    "Instructors",
    "Allot, ms",
    "Plain highs, ms",
    "Plain glpk.js, ms",
    "highs timed out",
    "glpk.js timed out",
  ];
  printTable("Ten solutions, beside the plain model", header, rows);
  return verdicts;
}
