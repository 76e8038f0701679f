// Solves one department in a process of its own, so that loading the engines counts and memory can be told.
import { minDifferenceOf } from "../src/model/options";
import { totalShortfall } from "../src/model/loads";
import { metricOf } from "../src/model/scores";
import { halvesTaught, type Solution, vacanciesOf } from "../src/model/solution";
import { loadHighs } from "../src/solve/engine/highs";
import type { Job, Report } from "./apart";
import { instanceOf } from "./instances";
import { timed, timeSolve } from "./measure";
import { solvePlainly } from "./plain-model";

const job: Job = JSON.parse(process.argv[2]);
const { department, options } = instanceOf(job.shape, job.size, job.seed);
const { count } = job;

function measuresOf(solution: Solution): string {
  const unstaffed = halvesTaught(vacanciesOf(department, solution));
  return [unstaffed, totalShortfall(department, solution), metricOf(department, solution)].join(" ");
}

async function onAllot(): Promise<Omit<Report, "megabytes">> {
  const { ms, firstMs, nearMs, allProven, result } = await timeSolve(department, { ...options, count });
  const [first] = result.solutions;
  return {
    ms,
    firstMs,
    nearMs,
    allProven,
    gap: first?.gap,
    optimum: first?.proven ? measuresOf(first.solution) : undefined,
  };
}

async function onPeer(): Promise<Omit<Report, "megabytes">> {
  const { value: highs, ms: loading } = await timed(() => loadHighs("on"));
  const minDifference = minDifferenceOf(options, department.instructors.length);
  const { solutions, ms } = solvePlainly(highs, department, {
    ...options,
    count,
    minDifference,
    seconds: options.timeLimit,
  });
  const timeOf = (rank: number): number => (rank <= ms.length ? loading + ms[rank - 1] : 1000 * options.timeLimit);
  const optimum = solutions.length > 0 ? measuresOf(solutions[0]) : undefined;
  return { ms: timeOf(count), firstMs: timeOf(1), nearMs: timeOf(1), allProven: ms.length === count, optimum };
}

void (job.peer ? onPeer() : onAllot()).then((report) => {
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  console.log(JSON.stringify({ ...report, megabytes } satisfies Report));
});
