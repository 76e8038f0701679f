import { capacityOf, type Department, isElective, type Rule } from "../../model/department";
import { cellPosition, type CellRef } from "../../model/grid";
import type { Problem } from "../../model/problem";
import { counted, listed, ruleWords } from "../../model/words";
import type { Deadline } from "../deadline";
import { findObstacle, type Obstacle } from "./obstacle";
import { smallestConflict } from "./smallest-conflict";

interface Explanation {
  readonly message: string;
  readonly remedy: string;
  /** The cells, beside those of the rules, that take part. */
  readonly cells: readonly (CellRef | undefined)[];
}

const MOST_NAMED = 8;

/** "Rules rows 3 and 7". A rule that stands in no cell is the one that "why not?" tries. */
function whereWords(rules: readonly Rule[]): string {
  const sources = rules.flatMap(({ source }) => source ?? []);
  const places = [...new Set(sources.map(({ sheet }) => sheet))].map((sheet) => {
    const rows = new Set(
      sources.filter((source) => source.sheet === sheet).map(({ cell }) => cellPosition(cell).row + 1),
    );
    return `${sheet} ${rows.size === 1 ? "row" : "rows"} ${listed([...rows].sort((a, b) => a - b).map(String), MOST_NAMED)}`;
  });
  if (sources.length < rules.length) places.push(places.length > 0 ? "this assignment" : "This assignment");
  return listed(places);
}

/** The rules as the subject of a verb: "Rules row 3 gives", "Rules rows 3 and 7 give". */
function rulesDo(rules: readonly Rule[], verb: string): string {
  return `${whereWords(rules)} ${verb}${rules.length === 1 ? "s" : ""}`;
}

/** "Remove one of these rules, or ...", when there is a rule that the chair could remove. */
function remedyOf(rules: readonly Rule[], ...otherwise: string[]): string {
  const written = rules.filter((rule) => rule.source).length;
  const removal = written === 0 ? [] : [`change or remove ${written === 1 ? "the rule" : "one of these rules"}`];
  const words = [...removal, ...otherwise].join(", or ") || "ask for something else";
  return `${words[0].toUpperCase()}${words.slice(1)}.`;
}

function tooFewStaff(department: Department, missing: number): Explanation {
  const need = department.courses.reduce((sum, course) => sum + (isElective(course) ? 0 : course.sections), 0);
  const capacity = capacityOf(department);
  return {
    message: `CDCs need ${counted(need, "section")}; instructors can teach ${capacity / 2}. ${counted(missing, "half-section is", "half-sections are")} missing.`,
    remedy: `Add instructors or raise categories by ${missing} in all, or offer fewer CDC sections.`,
    cells: [],
  };
}

function shortageByRules(
  department: Department,
  rules: readonly Rule[],
  { courses, missing }: Obstacle & { kind: "shortage" },
): Explanation {
  const ruled = new Set(rules.map((rule) => rule.course));
  const short = [...courses]
    .sort((a, b) => Number(ruled.has(b)) - Number(ruled.has(a)) || a - b)
    .map((c) => department.courses[c]);
  const overall = findObstacle(department);
  const inAll =
    overall?.kind === "shortage" && overall.missing > missing
      ? ` With all the rules, ${overall.missing} are missing.`
      : "";
  const codes = `${listed(
    short.map(({ code }) => code),
    MOST_NAMED,
  )}${short.length > 1 ? ", taken together," : ""}`;
  return {
    message: `${rulesDo(rules, "leave")} ${codes} ${counted(missing, "half-section")} short of staff.${inAll}`,
    remedy: remedyOf(rules, `raise the category of somebody who may teach ${short.length > 1 ? "them" : "it"}`),
    cells: short.slice(0, MOST_NAMED).map(({ source }) => source),
  };
}

function explain(department: Department, rules: readonly Rule[], obstacle: Obstacle): Explanation {
  switch (obstacle.kind) {
    case "overload": {
      const { name, category, categorySource } = department.instructors[obstacle.instructor];
      const limit = category === 0 ? "they are on leave" : `their maximum is ${category / 2}`;
      return {
        message: `${rulesDo(rules, "give")} ${name} a load of ${obstacle.halves / 2}; ${limit}.`,
        remedy: remedyOf(rules, `raise the category of ${name} to ${obstacle.halves}`),
        cells: [categorySource],
      };
    }
    case "overstaffed": {
      const { code, sections, source } = department.courses[obstacle.course];
      return {
        message: `${rulesDo(rules, "put")} a load of ${obstacle.halves / 2} on ${code}, which has ${counted(sections, "section")}.`,
        remedy: remedyOf(rules, `give ${code} ${counted(Math.ceil(obstacle.halves / 2), "section")}`),
        cells: [source],
      };
    }
    case "contradiction": {
      const { code, source } = department.courses[obstacle.course];
      const [first, second] = rules.map((rule) => ruleWords(department, rule));
      return {
        message: `${whereWords(rules)} cannot be met: ${first}, but ${second ?? `${code} is compulsory`}.`,
        remedy: remedyOf(rules, ...(second ? [] : [`make ${code} an elective`])),
        cells: second ? [] : [source],
      };
    }
    case "shortage":
      return rules.length === 0
        ? tooFewStaff(department, obstacle.missing)
        : shortageByRules(department, rules, obstacle);
  }
}

/** A smallest set of things that conflict and what would mend it, or null when the department can be staffed. */
export async function findConflict(department: Department, deadline: Deadline): Promise<Problem | null> {
  const { classes, courses, rules: all } = department;
  const isInHalves = classes.length === courses.length && classes.every(({ split, size }) => split && size === 240);
  if (!isInHalves || all.some(({ kind }) => kind === "qualified") || !findObstacle(department)) return null;
  const rules = await smallestConflict(department, deadline);
  const obstacle = findObstacle({ ...department, rules })!;
  const { message, remedy, cells } = explain(department, rules, obstacle);
  const [first, ...related] = [...rules.map((rule) => rule.source), ...cells].flatMap((cell) => cell ?? []);
  const code = obstacle.kind === "shortage" ? "shortage" : "conflict";
  return { severity: "error", code, message, remedy, ...first, ...(related.length > 0 && { related }) };
}
