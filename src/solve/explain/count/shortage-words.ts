import { unitsOf } from "../../../model/amounts";
import type { Department } from "../../../model/department";
import type { CellRef } from "../../../model/grid";
import { momentWords } from "../../../model/meetings";
import type { Problem } from "../../../model/problem";
import { rulesAbout } from "../../../model/rules";
import {
  amountWords,
  classesWords,
  counted,
  distinct,
  listed,
  maximumName,
  MOST_NAMED,
  namesWords,
  termWords,
} from "../../../model/words";
import { asTyped, capitalised, located, numberWord, remedyOf, rulesDo } from "../phrases";
import { isUnderWay, limitsOf, loadsLeft, neverRulesIn, type Scope, type Shortage } from "./shortage";

function scopeWords(department: Department, { term, when }: Scope): string {
  return `${when ? momentWords(when) : ""}${termWords(department, term)}`.trim();
}

/** What sets apart the people who may teach the classes, such as "qualified for them". */
function traitsOf(shortage: Shortage): string[] {
  const { bars, classes, scope } = shortage;
  const them = classes.length > 1 ? "them" : "it";
  return [
    bars.has("qualified") && `qualified for ${them}`,
    bars.has("listed-only") && `who listed ${them}`,
    neverRulesIn(shortage).length > 0 && "whom the rules allow",
    bars.has("availability") && !scope.when && "who are free then",
  ].filter((trait) => trait !== false);
}

function whoWords(department: Department, shortage: Shortage): string {
  const { people, bars } = shortage;
  const names = people.length <= MOST_NAMED ? ` (${namesWords(department, people)})` : "";
  return bars.size === 0 ? "instructors" : `the people ${listed(traitsOf(shortage))}${names}`;
}

/** "Nobody can teach GEO 110: each person is not qualified for it, or is unavailable then." */
function nobodyWords(department: Department, shortage: Shortage): string {
  const { bars, classes } = shortage;
  const them = classes.length > 1 ? "them" : "it";
  const barred = new Set([...bars.values()].flat());
  const causes = [
    bars.has("qualified") && `is not qualified for ${them}`,
    bars.has("listed-only") && `did not list ${them}`,
    bars.has("availability") && "is unavailable then",
    neverRulesIn(shortage).length > 0 && "has a rule against it",
    barred.size < department.instructors.length && "is on leave or has too low a maximum",
  ].filter((cause) => cause !== false);
  if (bars.size === 1 && bars.has("listed-only")) {
    return `Nobody who can teach listed ${classesWords(department, classes)}, and only listed courses are given.`;
  }
  return `Nobody can teach ${classesWords(department, classes)}: each person ${causes.join(", or ")}.`;
}

/** "Three classes meet on Tuesday at 13:00, and only two of the people qualified for them are free." */
function crowdWords(department: Department, shortage: Shortage): string {
  const { scope, classes, people, need, supply } = shortage;
  const traits = traitsOf(shortage);
  const meet = `${capitalised(numberWord(need))} ${need === classes.length ? "classes" : "sections"} meet`;
  const who = traits.length > 0 ? `of the people ${listed(traits)}` : supply === 1 ? "person" : "people";
  return [
    `${meet} ${scopeWords(department, scope)}, and only ${numberWord(supply)} ${who} ${supply > 1 ? "are" : "is"} free.`,
    `${classes.length === 1 ? "The class is" : "The classes are"} ${classesWords(department, classes)}.`,
    ...(supply <= MOST_NAMED ? [`Free then: ${namesWords(department, people)}.`] : []),
  ].join(" ");
}

/** "Required classes in Fall need 52 sections; instructors can teach 45, so 7 sections are missing." */
function loadWords(department: Department, shortage: Shortage): string {
  const { scope, classes, need, supply, bars, musts, isRounded } = shortage;
  const { wording, unit } = department;
  const inTerm = termWords(department, scope.term);
  const isAll = bars.size === 0 && classes.length === scope.classes.length && musts.length < classes.length;
  const all = `${wording.degreeLevels ? "CDCs" : "Required classes"}${musts.length > 0 ? " and the electives that must run" : ""}`;
  const needs = isAll
    ? `${all}${inTerm || (isUnderWay(department) ? " still to come" : "")} need`
    : `${classesWords(department, classes)} ${classes.length > 1 ? "need" : "needs"}`;

  const who = whoWords(department, shortage);
  const rounding = isRounded ? ", as the rest of their maximums is too little to use" : "";
  const inHalves = wording.categories && unit === "sections";
  const lack = inHalves
    ? counted(unitsOf(2 * (need - supply)), "half-section")
    : amountWords(department, need - supply);
  return [
    `${needs} ${amountWords(department, need)}; ${who} can ${isUnderWay(department) ? "still " : ""}teach ${unitsOf(supply)}${isAll ? "" : inTerm}${rounding},`,
    `so ${lack} ${lack.startsWith("1 ") ? "is" : "are"} missing.`,
  ].join(" ");
}

/** "A, B and C are 3 courses to prepare; instructors may prepare 2 in all." */
function prepsWords(department: Department, shortage: Shortage): string {
  const { classes, need, supply } = shortage;
  const codes = classes.map((k) => department.courses[department.classes[k].course].code);
  return `${listed(codes, MOST_NAMED)} are ${need} courses to prepare; ${whoWords(department, shortage)} may prepare ${supply} in all.`;
}

export function shortageWords(department: Department, shortage: Shortage): string {
  const { scope, people, musts, alike } = shortage;
  const nevers = neverRulesIn(shortage);
  const forced = listed(
    musts.map(({ course }) => department.courses[course].code),
    MOST_NAMED,
  );
  const elsewhere = listed(
    alike.map((other) => scopeWords(department, other)),
    3,
  );
  return [
    (people.length === 0 ? nobodyWords : scope.when ? crowdWords : scope.isOfPreps ? prepsWords : loadWords)(
      department,
      shortage,
    ),
    musts.length > 0 && `${rulesDo(musts, "make")} ${forced} run.`,
    nevers.length > 0 &&
      `${rulesDo(nevers, "keep")} out ${namesWords(
        department,
        nevers.map(({ instructor }) => instructor!),
      )}.`,
    people.length > 0 && elsewhere && `Staff are also short ${elsewhere}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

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
