import { InvalidArgumentError, Option } from "commander";
import { Terms } from "../input/courses/terms";
import type { Department } from "../model/department";
import { LIMITS } from "../model/limits";
import { DEFAULT_OPTIONS, ELECTIVE_POLICIES, METHODS, OBJECTIVES, type Options, SPLITS } from "../model/options";
import type { Solution } from "../model/solution";
import { withFinishedTerms } from "../model/validity";
import { distinct, listed } from "../model/words";
import { refusal } from "./outcome";

type Parser = (text: string) => number;

/** Number() alone would take "", "0x10" and "Infinity". */
function numberParser(wanted: string, isAllowed: (value: number) => boolean): Parser {
  return (text) => {
    if (/^-?(\d+\.?\d*|\.\d+)(e-?\d{1,2})?$/i.test(text) && isAllowed(Number(text))) return Number(text);
    throw new InvalidArgumentError(`It must be ${wanted}.`);
  };
}

function wholeUpTo(limit: number): Parser {
  const wanted = `a whole number from 1 to the limit of ${limit.toLocaleString("en-US")}`;
  return numberParser(wanted, (value) => Number.isInteger(value) && value >= 1 && value <= limit);
}

const percentage = numberParser("a percentage from 0 to 100", (value) => value >= 0 && value <= 100);
const wholeNumber = numberParser("a whole number", Number.isSafeInteger);
const seconds = numberParser("a number of seconds above 0", (value) => value > 0);

const FLAGS: Record<keyof Options, () => Option> = {
  method: () => new Option("--method <name>", "ilp is exact; hungarian is a heuristic").choices(METHODS),
  objective: () => new Option("--objective <name>", "what makes a solution best").choices(OBJECTIVES),
  fairMargin: () =>
    new Option("--fair-margin <percent>", "how much score fair, few-preps and even may give up").argParser(percentage),
  count: () => new Option("--count <n>", "how many solutions to find").argParser(wholeUpTo(LIMITS.solutions)),
  minDifference: () =>
    new Option(
      "--min-difference <n>",
      "how many instructors differ between any two solutions (default: a tenth of them; 1 for hungarian)",
    ).argParser(wholeUpTo(LIMITS.instructors)),
  electives: () =>
    new Option("--electives <policy>", "fill runs as many wanted electives as it can").choices(ELECTIVE_POLICIES),
  allowIdle: () => new Option("--allow-idle", "let instructors teach nothing"),
  allowUnstaffed: () => new Option("--allow-unstaffed", "let required classes fall short, and list what to hire for"),
  listedOnly: () => new Option("--listed-only", "give nobody a course that they did not list"),
  split: () =>
    new Option("--split <how>", "whether two people may share a section (default: as the sheets suggest)").choices(
      SPLITS,
    ),
  tradeoffs: () => new Option("--tradeoffs", "give the best solution for each aim, in place of a ranking"),
  wishCost: () =>
    new Option("--wish-cost <n>", "an unmet wish costs as much as a section so many places lower").argParser(
      numberParser(
        `a whole number from 0 to ${LIMITS.wishCost}`,
        (n) => Number.isInteger(n) && n >= 0 && n <= LIMITS.wishCost,
      ),
    ),
  finished: () =>
    new Option("--finished <term>", "in a re-plan, a term that is over; may be repeated").argParser(
      (term: string, earlier: readonly string[] = []) => [...earlier, term],
    ),
  keepAssignments: () =>
    new Option("--keep-assignments", "in a re-plan, take as little as possible from whoever had it"),
  seed: () => new Option("--seed <n>", "another seed draws ties again").argParser(wholeNumber),
  timeLimit: () => new Option("--time-limit <seconds>", "for the whole run").argParser(seconds),
};

const OPTION_NAMES = Object.keys(FLAGS) as (keyof Options)[];

/** The flags that set the named options. */
export function optionFlags(names: readonly (keyof Options)[] = OPTION_NAMES): Option[] {
  return names.map((name) =>
    DEFAULT_OPTIONS[name] && name !== "finished" ? FLAGS[name]().default(DEFAULT_OPTIONS[name]) : FLAGS[name](),
  );
}

/** The options that decide what a valid solution is. */
export const VALIDITY = ["allowIdle", "allowUnstaffed", "listedOnly", "split", "finished"] as const;

/** Those of them that are set, as they would be typed. */
export function validityFlags(options: Partial<Options>): string[] {
  return VALIDITY.flatMap((name) =>
    [options[name] || []].flat().map((value) => `${FLAGS[name]().long}${value === true ? "" : ` ${value}`}`),
  );
}

/** The department that a solution is held to, in which the `--finished` terms are as that solution has them. */
export function checkedAgainst(department: Department, solution: Solution, flags: Partial<Options>): Department {
  return withFinishedTerms(department, { solution }, finishedTerms(department, flags), flags);
}

/** The `--finished` terms as Courses spells them, or a refusal. */
export function finishedTerms({ terms }: Department, { finished = [] }: Partial<Options>): string[] {
  const known = finished.map((typed) => {
    const term = new Terms(terms).find(typed);
    if (term !== undefined) return terms[term];
    const remedy = terms.length > 0 ? `The terms are ${listed(terms)}.` : "Courses names no terms.";
    throw refusal("unknown-term", `--finished names "${typed}", which is not a term.`, remedy);
  });
  return distinct(known);
}

/** The options among a command's flags, without the others, which must not reach a run's record. */
export function optionsOf(flags: Partial<Options>): Options {
  const given = OPTION_NAMES.filter((name) => name in flags).map((name) => [name, flags[name]]);
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(given) };
}
