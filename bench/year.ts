import { type Job, type Measures, type Report, requireAgreement, solveApart } from "./apart";
import { geometricMean, printTable, seconds, type Verdict } from "./measure";
import { YEAR_SHAPES } from "./year-generator";

const SIZES = [12, 30, 60, 120, 300];
/** Up to this size there are three seeds, and above it one. */
const SMALL = 30;

const known = new Map<string, Report>();

/** Sections ask for some of the same runs. */
function run(job: Job): Report {
  const key = JSON.stringify(job);
  return known.get(key) ?? known.set(key, solveApart(job)).get(key)!;
}

function seedsAt(size: number): number[] {
  return size <= SMALL ? [1, 2, 3] : [1];
}

function outcomeWords({ allProven, isProven, ms, best, gap }: Report): string {
  if (allProven) return seconds(ms);
  if (isProven) return "limit (first proven)";
  return best ? `limit (${Math.ceil((100 * gap!) / Math.abs(best.score))}%)` : "limit (none)";
}

/** Five proven solutions of whole years, each in a new process. */
export function years(): Verdict[] {
  const runsOf = (shape: string, size: number): Report[] => seedsAt(size).map((seed) => run({ shape, size, seed }));
  const rows = YEAR_SHAPES.map(({ name }) => [
    name,
    ...SIZES.map((size) => runsOf(name, size).map(outcomeWords).join(", ")),
  ]);
  printTable("A year's five proven solutions, seconds for each seed", ["Shape", ...SIZES.map(String)], rows);

  const wished = ["wishes", "wishes-credits"].flatMap((shape) => runsOf(shape, 30));
  const proven = wished.filter(({ allProven }) => allProven).length;
  const peak = Math.max(...YEAR_SHAPES.flatMap(({ name }) => runsOf(name, 300)).map(({ megabytes }) => megabytes));
  const isValid = ({ shortfall }: Measures): boolean => shortfall === 0;
  const validMs = ["everything", "wishes-credits"].map(
    (shape) => runsOf(shape, 300)[0].progress.find(isValid)?.ms ?? Infinity,
  );
  return [
    {
      measure: "Five proven at 30 people with every kind of wish",
      target: "every instance",
      result: `${proven} of ${wished.length}`,
      met: proven === wished.length,
    },
    {
      measure: "A valid plan at 300 people with everything; with wishes too",
      target: "within 10 s",
      result: validMs.map(seconds).join("; "),
      met: Math.max(...validMs) <= 10_000,
    },
    { measure: "Peak memory, 300 people", target: "under 500 MB", result: `${peak.toFixed(0)} MB`, met: peak < 500 },
  ];
}

/** Beside the plain model on highs. A time-out counts as the limit, on either side. */
export function againstHighs(): Verdict[] {
  const race = (shape: string, size: number, seed: number, count: number): Report[] => {
    const both = [run({ shape, size, seed }), run({ shape, size, seed, count, peer: true })];
    requireAgreement(`${shape} ${size} #${seed}`, both[0], both[1]);
    return both;
  };
  const lead = (measure: string, races: readonly Report[][], time: "firstMs" | "ms"): Verdict => {
    const mean = geometricMean(races.map(([own, peer]) => peer[time] / own[time]));
    return { measure, target: "5 times faster", result: `${mean.toFixed(1)} times`, met: mean >= 5 };
  };
  const sizes = [30, 60, 120];
  const firsts = YEAR_SHAPES.map(({ name }) => sizes.map((size) => race(name, size, 1, 1)));
  const cell = (both: readonly Report[]): string =>
    both.map((one) => (one.isProven ? seconds(one.firstMs) : "limit")).join(" : ");
  printTable(
    "The first proven solution, Allot : highs",
    ["Shape", ...sizes.map(String)],
    firsts.map((row, at) => [YEAR_SHAPES[at].name, ...row.map(cell)]),
  );
  const fives = ["wishes", "wishes-credits"].flatMap((shape) => seedsAt(30).map((seed) => race(shape, 30, seed, 5)));
  printTable(
    "Five proven at 30 people with wishes",
    ["Allot", "highs"],
    fives.map((both) => both.map(outcomeWords)),
  );
  return [
    lead("First proven against the plain model on highs, 30, 60 and 120 people", firsts.flat(), "firstMs"),
    lead("Five proven at 30 people with every kind of wish, against the same", fives, "ms"),
  ];
}

const STOPS = [
  { shape: "everything", size: 60, limit: 3, within: 1 },
  { shape: "wishes-credits", size: 60, limit: 3, within: 1 },
  { shape: "everything", size: 120, limit: 5, within: 2 },
  { shape: "wishes-credits", size: 120, limit: 5, within: 2 },
  { shape: "everything-short", size: 30, limit: 10, within: 2 },
  { shape: "everything-short", size: 60, limit: 30, within: 2 },
];
const LONG_RUN_SECONDS = 60;

/** What is in hand at a limit, against the end of a long run. The same input takes the same path, so one run shows both. */
export function stopped(): Verdict[] {
  const words = ({ unstaffed, shortfall, score }: Measures): string =>
    [score, unstaffed > 0 && `${unstaffed} unstaffed`, shortfall > 0 && `${shortfall} under minimums`]
      .filter((part) => part !== false)
      .join(", ");
  return STOPS.map(({ shape, size, limit, within }) => {
    const { best, isProven, progress } = run({ shape, size, seed: 1, count: 1, timeLimit: LONG_RUN_SECONDS });
    const inHand = progress.filter(({ ms }) => ms <= 1000 * limit).at(-1);
    const isAsFull = inHand && inHand.unstaffed === best!.unstaffed && inHand.shortfall === best!.shortfall;
    return {
      measure: `The plan at ${limit} s: ${shape}, ${size} people`,
      target: `within ${within}%`,
      result: `${inHand ? words(inHand) : "none"}; the best is ${words(best!)}${isProven ? ", proven" : ""}`,
      met: isAsFull === true && inHand.score >= best!.score - (Math.abs(best!.score) * within) / 100,
    };
  });
}
