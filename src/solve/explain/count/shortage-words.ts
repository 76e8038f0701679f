import { unitsOf } from "../../../model/amounts";
import type { Department } from "../../../model/department";
import { momentWords } from "../../../model/meetings";
import { amountWords, classesWords, counted, listed, MOST_NAMED, namesWords, termWords } from "../../../model/words";
import { capitalised, numberWord, rulesDo } from "../phrases";
import { isUnderWay, type Scope } from "./scopes";
import { neverRulesIn, type Shortage } from "./shortage";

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
