import { type Report, solveApart } from "./apart";
import { geometricMean, printTable, type Verdict } from "./measure";
import { YEAR_SHAPES, type YearShape } from "./year-generator";

const SIZES = [12, 30, 60, 120, 300];
/** The peer is asked for five solutions up to the first of these sizes, and for one up to the second. */
const PEER = { five: 60, one: 120 };
const SEEDS = 3;

interface Race {
  readonly shape: YearShape;
  readonly size: number;
  readonly own: Report;
  /** Run on the first seed only, since it takes most of the time. */
  readonly peer?: Report;
}

function isLumpy({ credits, preps }: YearShape): boolean {
  return Boolean(credits ?? preps);
}

function race(shape: YearShape, size: number, seed: number): Race {
  const job = { shape: shape.name, size, seed };
  const own = solveApart({ ...job, count: 5 });
  if (seed > 1 || size > PEER.one) return { shape, size, own };
  const peer = solveApart({ ...job, count: size > PEER.five ? 1 : 5, peer: true });
  if (own.optimum && peer.optimum && own.optimum !== peer.optimum) {
    throw new Error(
      `Allot and the peer disagree on the optimum of ${shape.name} ${size}: ${own.optimum} and ${peer.optimum}.`,
    );
  }
  return { shape, size, own, peer };
}

function lead(measure: string, target: number, races: readonly Race[], time: "firstMs" | "ms"): Verdict {
  const leads = races.flatMap(({ own, peer }) => (peer ? [peer[time] / own[time]] : []));
  const mean = geometricMean(leads);
  return { measure, target: `${target} times faster`, result: `${mean.toFixed(1)} times`, met: mean >= target };
}

function verdictsOn(races: readonly Race[]): Verdict[] {
  const at = (...sizes: number[]): Race[] => races.filter(({ size }) => sizes.includes(size));
  const promised = races.filter(({ shape, size }) => size <= 60 || !isLumpy(shape));
  const proven = promised.filter(({ own }) => own.allProven).length;
  const share = geometricMean(at(60).flatMap(({ own, peer }) => (peer ? [own.nearMs / peer.firstMs] : [])));
  const peak = Math.max(...at(300).map(({ own }) => own.megabytes));
  return [
    lead("A year's first proven solution against the peer, 30, 60 and 120 people", 5, at(30, 60, 120), "firstMs"),
    lead("Five proven against the peer, 30 and 60 people", 20, at(30, 60), "ms"),
    {
      measure: "Five proven within the default limit: up to 60 people, and up to 300 without credits and preparations",
      target: "every instance",
      result: `${proven} of ${promised.length}`,
      met: proven === promised.length,
    },
    {
      measure: "A valid solution within 2% of the best, 60 people",
      target: "in a tenth of the peer's time",
      result: `in ${share.toFixed(2)} of it`,
      met: share <= 0.1,
    },
    { measure: "Peak memory, 300 people", target: "under 500 MB", result: `${peak.toFixed(0)} MB`, met: peak < 500 },
  ];
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(ms < 950 ? 2 : 1);
}

function ownWords({ own }: Pick<Race, "own">): string {
  if (own.allProven) return seconds(own.ms);
  return own.optimum ? "limit" : `limit (${own.gap === undefined ? "none" : `gap ${own.gap}`})`;
}

function peerWords({ size, own, peer }: Race): string {
  const first = `${own.optimum ? seconds(own.firstMs) : "limit"} : ${peer!.optimum ? seconds(peer!.firstMs) : "limit"}`;
  return size > PEER.five ? first : `${first}; ${ownWords({ own })} : ${peer!.allProven ? seconds(peer!.ms) : "limit"}`;
}

/** Whole years, each in a new process, beside the plain model on highs. */
export function years(): Verdict[] {
  const races = YEAR_SHAPES.flatMap((shape) =>
    SIZES.flatMap((size) => {
      const seeds = size > 60 && isLumpy(shape) ? 1 : SEEDS;
      return Array.from({ length: seeds }, (_, at) => race(shape, size, at + 1));
    }),
  );
  const table = (
    title: string,
    sizes: readonly number[],
    among: readonly Race[],
    words: (one: Race) => string,
  ): void => {
    const cell = (shape: YearShape, size: number): string =>
      among
        .filter((one) => one.shape === shape && one.size === size)
        .map(words)
        .join(", ");
    const rows = YEAR_SHAPES.map((shape) => [shape.name, ...sizes.map((size) => cell(shape, size))]);
    printTable(title, ["Shape", ...sizes.map(String)], rows);
  };
  const raced = races.filter(({ peer }) => peer);
  table("A year's five proven solutions, seconds for each seed", SIZES, races, ownWords);
  table(
    "Allot : peer, seconds for the first; for five",
    SIZES.filter((size) => size <= PEER.one),
    raced,
    peerWords,
  );
  console.log(
    `\nThe optima agree in all ${raced.filter(({ own, peer }) => own.optimum && peer?.optimum).length} cases where both have one.`,
  );
  return verdictsOn(races);
}
