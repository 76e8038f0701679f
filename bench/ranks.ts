import { SHAPES } from "./generator";
import { instancesOf } from "./instances";
import { geometricMean, printTable, timeSolve, type Timing, type Verdict } from "./measure";

const SEEDS = 3;

function laterRanksVerdict(size: number, timings: readonly Timing[]): Verdict {
  const ratios = timings.map(({ ms, firstMs }) => ms / firstMs);
  const mean = geometricMean(ratios);
  return {
    measure: `Time for ten over time for the first, ${size} instructors`,
    target: "at most 4",
    result: `${mean.toFixed(1)} (worst ${Math.max(...ratios).toFixed(1)})`,
    met: mean <= 4,
  };
}

export async function tenProven(): Promise<Verdict[]> {
  const bySize = new Map([30, 100, 300].map((size) => [size, [] as Timing[]]));
  const rows: string[][] = [];
  for (const shape of SHAPES) {
    const row = [shape.name];
    for (const [size, all] of bySize) {
      const timings: Timing[] = [];
      for (const { department } of instancesOf([shape], size, SEEDS))
        timings.push(await timeSolve(department, { count: 10 }));
      all.push(...timings);
      row.push(timings.map(({ ms, allProven }) => (allProven ? ms.toFixed(0) : "limit")).join(", "));
    }
    rows.push(row);
  }
  printTable("Ten proven solutions, ms for each seed", ["Shape", "30", "100", "300"], rows);

  const all = [...bySize.values()].flat();
  const proven = all.filter(({ allProven }) => allProven).length;
  return [
    {
      measure: "Ten proven within the default limit, up to 300 instructors",
      target: "every instance",
      result: `${proven} of ${all.length}`,
      met: proven === all.length,
    },
    ...[100, 300].map((size) => laterRanksVerdict(size, bySize.get(size)!)),
  ];
}
