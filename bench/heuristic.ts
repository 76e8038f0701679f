import { SHAPES } from "./generator";
import { instancesOf } from "./instances";
import { geometricMean, printTable, timeSolve, type Verdict } from "./measure";

const SIZES = [30, 100, 300];
const SEEDS = 3;

/** How far the Hungarian method is from the proven optimum on the half-section departments. */
export async function heuristic(): Promise<Verdict[]> {
  const rows = SHAPES.map(({ name }) => [name]);
  const verdicts: Verdict[] = [];
  for (const size of SIZES) {
    const distances: number[] = [];
    const times: number[] = [];
    let solved = 0;
    for (const [row, shape] of SHAPES.entries()) {
      const cells: string[] = [];
      for (const { department } of instancesOf([shape], size, SEEDS)) {
        const { result, ms } = await timeSolve(department, { method: "hungarian" });
        const [found] = result.solutions;
        const [best] = (await timeSolve(department, { count: 1 })).result.solutions;
        const distance = found && best?.proven ? (100 * (best.metric - found.metric)) / best.metric : undefined;
        if (found) solved++;
        if (distance !== undefined) distances.push(distance);
        times.push(ms);
        cells.push(distance?.toFixed(1) ?? (found ? "optimum not proven" : "none found"));
      }
      rows[row].push(cells.join(", "));
    }
    const mean = distances.reduce((sum, distance) => sum + distance, 0) / distances.length;
    verdicts.push({
      measure: `The Hungarian method finds solutions, ${size} instructors`,
      target: "every instance",
      result:
        `${solved} of ${times.length}; ${mean.toFixed(1)}% below the optimum ` +
        `(worst ${Math.max(...distances).toFixed(1)}%), in ${geometricMean(times).toFixed(0)} ms`,
      met: solved === times.length,
    });
  }
  printTable(
    "The Hungarian method's best metric, % below the optimum, for each seed",
    ["Shape", ...SIZES.map(String)],
    rows,
  );
  return verdicts;
}
