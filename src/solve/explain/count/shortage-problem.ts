import type { Department } from "../../../model/department";
import type { CellRef } from "../../../model/grid";
import type { Problem } from "../../../model/problem";
import { rulesAbout } from "../../../model/rules";
import { amountWords, distinct, maximumName, MOST_NAMED, namesWords } from "../../../model/words";
import { located } from "../located";
import { asTyped, remedyOf } from "../phrases";
import { limitsOf, loadsLeft } from "./scopes";
import { neverRulesIn, type Shortage } from "./shortage";
import { shortageWords } from "./shortage-words";

const MOST_RULES = 25;

interface Maximum {
  readonly instructor: number;
  readonly term?: number;
}

/** The maximums that stop people: those of their terms, where these are reached first. */
function maximumsOf(department: Department, { scope, people }: Shortage): Maximum[] {
  if (scope.when || scope.isOfPreps) return [];
  const limits = limitsOf(department, scope);
  const terms = distinct(scope.classes.map((k) => department.classes[k].term));
  return people.flatMap((instructor) =>
    limits[instructor] < loadsLeft(department)[instructor]
      ? terms.map((term) => ({ instructor, term }))
      : { instructor },
  );
}

/** By how much to raise them, in what their cells count. */
function raisingWords(department: Department, shortage: Shortage, maximums: readonly Maximum[]): string {
  const { people, need, supply, bars, isRounded } = shortage;
  const names = distinct(maximums.map(({ instructor, term }) => maximumName(department, instructor, term))).join(
    " or ",
  );
  const amounts = distinct(
    maximums.map(({ instructor, term }) => asTyped(department, need - supply, instructor, term)),
  );
  const by = isRounded ? "" : ` by ${amounts.length === 1 ? amounts[0] : amountWords(department, need - supply)}`;
  if (people.length === 1) return `raise ${names} of ${namesWords(department, people)}${by}`;
  const what = names.replace("the category", "categories");
  return `raise ${what}${bars.size > 0 ? " of those people" : ""}${by && `${by} in all`}`;
}

export function shortageProblem(department: Department, shortage: Shortage, otherRemedies: readonly string[]): Problem {
  const { classes, instructors, wording } = department;
  const { scope, bars } = shortage;
  const rules = [...shortage.musts, ...neverRulesIn(shortage)];
  const maximums = maximumsOf(department, shortage);
  const prepLimits = scope.isOfPreps ? shortage.people.map((i) => instructors[i].origins?.maxPreps) : [];
  const isGeneral = bars.size === 0 && !scope.when;
  const remedies = [
    scope.when && "move a class to another time",
    isGeneral && "add instructors",
    maximums.length > 0 && raisingWords(department, shortage, maximums),
    prepLimits.length > 0 &&
      `raise ${prepLimits[0]?.header ?? "the limit on preparations"} by ${shortage.need - shortage.supply} in all`,
    bars.has("qualified") && "qualify more people",
    bars.has("listed-only") && "allow courses that people did not list",
    bars.has("availability") && "free somebody who is unavailable",
    isGeneral && `offer fewer ${wording.degreeLevels ? "CDC" : "required"} ${scope.isOfPreps ? "courses" : "sections"}`,
  ].filter((remedy) => typeof remedy === "string");

  const classCells = shortage.classes.map((k) => (scope.when && classes[k].origins?.meets) || classes[k].source);
  const limitCells = maximums.map(({ instructor, term }) => {
    const { origins } = instructors[instructor];
    return term === undefined ? origins?.maxLoad : origins?.termMax?.get(term);
  });
  limitCells.push(...prepLimits);
  const cells: (CellRef | undefined)[][] = [
    ...(isGeneral ? [limitCells, classCells] : [classCells, limitCells]),
    bars.has("qualified")
      ? shortage.classes.flatMap((k) => rulesAbout(department, k).qualified).map(({ source }) => source)
      : [],
    (bars.get("availability") ?? []).map((i) => instructors[i].origins?.unavailable),
  ];
  return {
    severity: "error",
    code: "shortage",
    message: shortageWords(department, shortage),
    remedy: remedyOf(rules, [...remedies, ...otherRemedies]),
    ...located([
      ...rules.slice(0, MOST_RULES).map(({ source }) => source),
      ...cells.flatMap((some) => some.slice(0, MOST_NAMED)),
    ]),
  };
}
