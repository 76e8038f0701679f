// Solves one department in a process of its own, so that loading the engines counts and memory can be told.
import { unitsOf } from "../src/model/amounts";
import { totalShortfall } from "../src/model/loads";
import { minDifferenceOf } from "../src/model/options";
import { halvesTaught, type Solution, vacanciesOf } from "../src/model/solution";
import { planScore } from "../src/model/wishes";
import { Deadline } from "../src/solve/deadline";
import { loadHighs } from "../src/solve/engine/highs";
import type { Job, Measures, Report } from "./apart";
import { instanceOf } from "./instances";
import { timeSolve } from "./measure";
import { PlainModel } from "./plain-model";

const { shape, size, seed, tactics, peer, ...chosen }: Job = JSON.parse(process.argv[2]);
const { department, options: usual } = instanceOf(shape, size, seed);
const options = { ...usual, ...chosen };

function measuresOf(solution: Solution): Measures {
  return {
    unstaffed: halvesTaught(vacanciesOf(department, solution)) / 2,
    shortfall: unitsOf(totalShortfall(department, solution)),
    score: planScore(department, solution, options),
  };
}

async function onAllot(): Promise<Omit<Report, "megabytes">> {
  const { ms, firstMs, allProven, result, progress } = await timeSolve(department, options, { tactics });
  const [first] = result.solutions;
  const changes = progress.filter((step, at) => step.solutions[0].solution !== progress[at - 1]?.solutions[0].solution);
  return {
    ...{
      ms,
      firstMs,
      allProven,
      isProven: first?.proven ?? false,
      gap: first?.gap,
      best: first && measuresOf(first.solution),
    },
    progress: changes.map((step) => ({ ms: step.ms, ...measuresOf(step.solutions[0].solution) })),
  };
}

/** A time-out counts as the limit. */
async function onPeer(): Promise<Omit<Report, "megabytes">> {
  const deadline = new Deadline(options.timeLimit);
  const highs = await loadHighs("on");
  const model = new PlainModel(department, options);
  const found: { solution: Solution; ms: number }[] = [];
  for (let solution; found.length < options.count && (solution = model.best(highs, deadline.secondsLeft));) {
    found.push({ solution, ms: 1000 * (options.timeLimit - deadline.secondsLeft) });
    model.exclude(solution, minDifferenceOf(options, size));
  }
  const [firstMs, ms] = [0, options.count - 1].map((at) => found[at]?.ms ?? 1000 * options.timeLimit);
  const best = found[0] && measuresOf(found[0].solution);
  return { ms, firstMs, best, progress: [], isProven: found.length > 0, allProven: found.length === options.count };
}

void (peer ? onPeer() : onAllot()).then((report) => {
  const megabytes = (process.resourceUsage().maxRSS * 1024) / 1e6;
  console.log(JSON.stringify({ ...report, megabytes } satisfies Report));
});
