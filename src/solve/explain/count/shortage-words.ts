import { unitsOf } from "../../../model/amounts";
import type { Department } from "../../../model/department";
import type { CellRef } from "../../../model/grid";
import { momentWords } from "../../../model/meetings";
import type { Problem } from "../../../model/problem";
import { rulesAbout } from "../../../model/rules";
import { amountWords, counted, listed } from "../../../model/words";
import { located } from "../located";
import {
  asTyped,
  capitalised,
  classesWords,
  distinct,
  maximumName,
  MOST_NAMED,
  namesWords,
  numberWord,
  remedyOf,
  rulesDo,
  termWords,
} from "../phrases";
import { limitsOf, type Scope } from "./scopes";
import { rulesIn, type Shortage } from "./shortage";

function scopeWords(department: Department, { term, when }: Scope): string {
  return `${when ? momentWords(when) : ""}${termWords(department, term)}`.trim();
}

/** "the people qualified for them", or nothing if only their time tells people apart. */
function fitWords({ bars, classes }: Shortage): string {
  const them = classes.length > 1 ? "them" : "it";
  const traits = [
    ...(bars.has("qualified") ? [`qualified for ${them}`] : []),
    ...(bars.has("listed-only") ? [`who listed ${them}`] : []),
    ...([...bars.keys()].some((bar) => typeof bar !== "string") ? [`whom no rule keeps from ${them}`] : []),
  ];
  return traits.length === 0 ? "" : `the people ${listed(traits)}`;
}

/** "Three classes meet on Tuesday at 13:00, and only two of the people qualified for them are free." */
function crowdWords(department: Department, shortage: Shortage): string {
  const { scope, classes, people, need, supply } = shortage;
  const meet =
    need === 1
      ? `${classesWords(department, classes)} meets`
      : `${capitalised(numberWord(need))} ${need === classes.length ? "classes" : "sections"} meet`;
  const fit = fitWords(shortage);
  const few = supply === 0 ? "none" : `only ${numberWord(supply)}`;
  const who = fit ? `${few} of ${fit}` : supply === 0 ? "nobody" : `${few} ${supply === 1 ? "person" : "people"}`;
  const which =
    need === 1
      ? ""
      : ` ${classes.length === 1 ? "The class is" : "The classes are"} ${classesWords(department, classes)}.`;
  const free = supply > 0 && supply <= MOST_NAMED ? ` Free then: ${namesWords(department, people)}.` : "";
  return `${meet} ${scopeWords(department, scope)}, and ${who} ${supply > 1 ? "are" : "is"} free.${which}${free}`;
}

/** "Required classes in Fall need 52 sections; instructors can teach 45. 7 sections are missing." */
function loadWords(department: Department, shortage: Shortage): string {
  const { scope, classes, people, need, supply, bars, musts } = shortage;
  const required = department.wording.degreeLevels ? "CDCs" : "Required classes";
  const electives = musts.length > 0 ? " and the electives that must run" : "";
  const isAll = bars.size === 0 && classes.length === scope.classes.length && musts.length < classes.length;
  const needs = isAll
    ? `${required}${electives}${termWords(department, scope.term)} need`
    : `${classesWords(department, classes)} ${classes.length > 1 ? "need" : "needs"}`;

  const fit = fitWords(shortage) || (bars.size > 0 ? "the people" : "");
  const free = bars.has("availability") ? `${fit === "the people" ? "" : " and"} who are free then` : "";
  const names = people.length > 0 && people.length <= MOST_NAMED ? ` (${namesWords(department, people)})` : "";
  const limits = limitsOf(department, scope);
  const isRounded = people.reduce((sum, i) => sum + limits[i], 0) > supply;
  const can = `can teach ${unitsOf(supply)}${isAll ? "" : termWords(department, scope.term)}${isRounded ? ", since their maximums leave remainders too small to use" : ""}`;
  const missing = need - supply;
  const lack =
    department.wording.categories && department.unit === "sections"
      ? counted(unitsOf(2 * missing), "half-section")
      : amountWords(department, missing);
  const give =
    fit && people.length === 0
      ? `there are no ${fit.replace("the ", "")}${free}`
      : `${fit ? `${fit}${free}${names}` : "instructors"} ${can}`;
  return `${needs} ${amountWords(department, need)}; ${give}. ${lack} ${lack.startsWith("1 ") ? "is" : "are"} missing.`;
}

/** The maximums that stop somebody: those of their terms, if they are what is reached first. */
function maximumsOf(department: Department, { scope }: Shortage, i: number, limit: number): (number | undefined)[] {
  if (limit >= department.instructors[i].maxLoad) return [undefined];
  return distinct(scope.classes.map((k) => department.classes[k].term));
}

function raisingWords(department: Department, shortage: Shortage, limits: readonly number[]): string[] {
  const { people, need, supply, bars } = shortage;
  const cells = people.flatMap((i) => maximumsOf(department, shortage, i, limits[i]).map((term) => ({ i, term })));
  if (cells.length === 0) return bars.size === 0 ? ["add instructors"] : [];
  const names = distinct(cells.map(({ i, term }) => maximumName(department, i, term)));
  const amounts = distinct(cells.map(({ i, term }) => asTyped(department, need - supply, i, term)));
  const by = amounts.length === 1 ? amounts[0] : amountWords(department, need - supply);
  const what = names.join(" or ").replace("the category", people.length > 1 ? "categories" : "the category");
  if (bars.size === 0) return [`add instructors or raise ${what} by ${by} in all`];
  return [
    `raise ${what} of ${people.length > 1 ? `those people by ${by} in all` : `${namesWords(department, people)} by ${by}`}`,
  ];
}

export function shortageProblem(department: Department, shortage: Shortage, otherRemedies: readonly string[]): Problem {
  const { scope, classes, people, bars, alike } = shortage;
  const rules = rulesIn(shortage);
  const limits = limitsOf(department, scope);
  const because = rules.length > 0 ? ` ${rulesDo(rules, "play")} a part in this.` : "";
  const elsewhere =
    alike.length > 0
      ? ` Staff are also short ${listed(
          alike.map((other) => scopeWords(department, other)),
          3,
        )}.`
      : "";
  const remedies = [
    ...(scope.when ? ["move a class to another time"] : raisingWords(department, shortage, limits)),
    ...(bars.has("qualified") ? ["qualify more people"] : []),
    ...(bars.has("listed-only") ? ["allow courses that people did not list"] : []),
    ...(bars.has("availability") ? ["free somebody who is unavailable"] : []),
    ...(bars.size === 0 && !scope.when
      ? [`offer fewer ${department.wording.degreeLevels ? "CDC" : "required"} sections`]
      : []),
    ...otherRemedies,
  ];

  const some = (cells: readonly (CellRef | undefined)[]): (CellRef | undefined)[] => cells.slice(0, MOST_NAMED);
  const classCells = some(
    classes.map((k) => (scope.when && department.classes[k].origins?.meets) || department.classes[k].source),
  );
  const limitCells = some(
    (scope.when ? [] : people).flatMap((i) => {
      const { origins } = department.instructors[i];
      return maximumsOf(department, shortage, i, limits[i]).map((term) =>
        term === undefined ? origins?.maxLoad : origins?.termMax?.get(term),
      );
    }),
  );
  return {
    severity: "error",
    code: "shortage",
    message: `${(scope.when ? crowdWords : loadWords)(department, shortage)}${because}${elsewhere}`,
    remedy: remedyOf(rules, remedies),
    ...located([
      ...rules.slice(0, 25).map(({ source }) => source),
      ...(bars.size === 0 ? [...limitCells, ...classCells] : [...classCells, ...limitCells]),
      ...some(
        bars.has("qualified")
          ? classes.flatMap((k) => rulesAbout(department, k).qualified.map(({ source }) => source))
          : [],
      ),
      ...some((bars.get("availability") ?? []).map((i) => department.instructors[i].origins?.unavailable)),
    ]),
  };
}
