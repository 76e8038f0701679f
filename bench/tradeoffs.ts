import { AIMS } from "../src/model/result";
import { instanceOf } from "./instances";
import { printTable, seconds, timeSolve, type Verdict } from "./measure";

const SHAPES = ["wishes", "wishes-credits", "minimums", "credits", "everything", "mixed-odd"];

export async function tradeoffs(): Promise<Verdict[]> {
  const rows: string[][] = [];
  let [slowest, proven] = [0, 0];
  for (const shape of SHAPES) {
    const { department, options } = instanceOf(shape, 30, 1);
    const { ms, allProven, progress, result } = await timeSolve(department, { ...options, tradeoffs: true });
    // A first draft stands for every aim, so this waits until the aims have been searched: the score is proven next.
    const shownMs = progress.find(({ solutions }) => solutions.some((one) => one.proven))?.ms ?? ms;
    const open = AIMS.filter((aim) => !result.solutions.some((one) => one.proven && one.aims!.includes(aim)));
    rows.push([shape, seconds(shownMs), allProven ? seconds(ms) : `limit (${open.join(", ")})`]);
    slowest = Math.max(slowest, shownMs);
    proven += Number(allProven);
  }
  printTable(
    "Trade-offs at 30 people, in seconds",
    ["Shape", "Every aim shown, and the first proven", "All proven"],
    rows,
  );
  return [
    {
      measure: "Trade-offs at 30 people: every aim on screen",
      target: "in 3 s",
      result: `${seconds(slowest)} at worst`,
      met: slowest <= 3000,
    },
    {
      measure: "The same, all proven within the limit",
      target: "every instance",
      result: `${proven} of ${SHAPES.length}`,
      met: proven === SHAPES.length,
    },
  ];
}
