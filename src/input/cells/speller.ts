import { distance } from "fastest-levenshtein";

/** Each search passes over every candidate, so a sheet of nonsense gets suggestions for its first slips only. */
const MOST_SEARCHES = 300;
const LONGEST_KEY = 80;

export interface Nearest {
  readonly index: number;
  /** One slip of the fingers away, with no rival as near. */
  readonly certain: boolean;
  /** Near enough to have been meant. */
  readonly close: boolean;
}

/** Finds the key most like a mistyped one. */
export class Speller {
  private readonly known = new Map<string, number[]>();

  constructor(private readonly keys: readonly string[]) {}

  /** Of equally near keys, those that `suits` accepts win. */
  nearest(typed: string, suits: (index: number) => boolean = () => true): Nearest | undefined {
    const tied = this.nearestKeys(typed.slice(0, LONGEST_KEY));
    const suited = tied.filter(suits);
    const index: number | undefined = suited[0] ?? tied[0];
    if (index === undefined) return undefined;
    const slips = slipsBetween(typed, this.keys[index]);
    const certain = suited.length === 1 && slips <= 1 && typed.length > 3;
    return { index, certain, close: 3 * slips <= typed.length };
  }

  private nearestKeys(typed: string): number[] {
    if (!this.known.has(typed) && this.known.size < MOST_SEARCHES) {
      const slips = this.keys.map((key) => (key === "" ? Infinity : slipsBetween(typed, key)));
      const fewest = Math.min(Number.MAX_VALUE, ...slips);
      const tied = [...slips.keys()].filter((index) => slips[index] === fewest);
      this.known.set(typed, tied);
    }
    return this.known.get(typed) ?? [];
  }
}

/** The edit distance, but two neighbours swapped are one slip, and O for 0 or l for 1 is half of one. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits === 0 || edits > 2 || a.length !== b.length) return edits;
  if (asDigits(a) === asDigits(b)) return 0.5;
  let at = 0;
  while (a[at] === b[at]) at++;
  return a.slice(at) === b[at + 1] + b[at] + b.slice(at + 2) ? 1 : edits;
}

function asDigits(key: string): string {
  return key.replace(/o/g, "0").replace(/[il]/g, "1");
}
