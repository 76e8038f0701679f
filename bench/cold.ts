import { solveApart } from "./apart";
import { SHAPES } from "./generator";
import { printTable, type Verdict } from "./measure";

/** Each in a new process, with the engines still to load. */
export function coldStarts(): Verdict[] {
  const small = SHAPES.map(({ name }) => solveApart({ shape: name, size: 30, seed: 1, count: 10 }));
  const large = SHAPES.map(({ name }) => solveApart({ shape: name, size: 1000, seed: 1, count: 1 }));
  printTable(
    "From a cold start",
    [
      "Shape",
      "30 instructors, ten solutions, ms",
      "1,000 instructors, first solution, ms",
      "1,000 instructors, peak MB",
    ],
    large.map(({ ms, allProven, gap, megabytes }, at) => [
      SHAPES[at].name,
      small[at].ms,
      allProven ? ms : `limit, at most ${gap} from the best`,
      megabytes,
    ]),
  );
  const proven = large.filter((run) => run.allProven).length;
  const peak = Math.max(...large.map(({ megabytes }) => megabytes));
  return [
    {
      measure: "1,000 instructors, first solution proven within the default limit",
      target: "every instance",
      result: `${proven} of ${large.length}`,
      met: proven === large.length,
    },
    {
      measure: "1,000 instructors, peak memory",
      target: "under 500 MB",
      result: `${peak.toFixed(0)} MB`,
      met: peak < 500,
    },
  ];
}
