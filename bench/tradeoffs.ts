import { instancesOf } from "./instances";
import { geometricMean, printTable, timeSolve, type Verdict } from "./measure";
import { YEAR_SHAPES } from "./year-generator";

export async function tradeoffs(): Promise<Verdict[]> {
  const rows: (string | number)[][] = [];
  const ratios: number[] = [];
  for (const { name, department, options } of instancesOf([...YEAR_SHAPES, { name: "mixed-odd" }], 30, 1)) {
    const plain = await timeSolve(department, options);
    const aims = await timeSolve(department, { ...options, tradeoffs: true });
    ratios.push(aims.ms / plain.ms);
    rows.push([name.split(" ")[0], plain.ms, aims.allProven ? aims.ms : "limit", (aims.ms / plain.ms).toFixed(1)]);
  }
  printTable("Trade-offs, 30 people", ["Shape", "A ranking of five, ms", "Trade-offs, ms", "Times"], rows);
  const mean = geometricMean(ratios);
  const measure = "Trade-offs over a ranking of five, 30 people";
  return [{ measure, target: "at most 5 times", result: `${mean.toFixed(1)} times`, met: mean <= 5 }];
}
