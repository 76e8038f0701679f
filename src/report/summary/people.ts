import { unitsOf } from "../../model/amounts";
import type { Department } from "../../model/department";
import { isOnLeave, loadOf } from "../../model/loads";
import { meetsText } from "../../model/meetings";
import { inCourseOrder, sameTeaching, type Teaching } from "../../model/solution";
import { amountWords } from "../../model/words";
import { changesBetween } from "../changes";
import type { Run } from "../solved-run";
import { mapInSteps, type Steps } from "../steps";
import { DIFFERS, type Row, type Section } from "./section";

/** "GEO 110-002 MWF 09:00" or "CS 101 (0.5)": a share under the name of its term. */
function shareLine({ classes, classesOf, courses }: Department, taught: number, halves: number): string {
  const { course, term, section, split, meets } = classes[taught];
  const time = meetsText(meets);
  const needsLabel =
    section && section !== time && classesOf[course].some((k) => k !== taught && classes[k].term === term);
  const name = courses[course].code + (needsLabel ? `-${section}` : "");
  const share = split ? `${name} (${halves / 2})` : halves === 2 ? name : `${halves / 2} × ${name}`;
  return time ? `${share} ${time.replace(/(?<=\d:\d\d)-\d\d:\d\d/g, "")}` : share;
}

/** A line for each class, by term, and then the load against its limits. */
function teachingLines(department: Department, instructor: number, teaching: Teaching): string[] {
  const { minLoad = 0, maxLoad, termMax } = department.instructors[instructor];
  if (teaching.size === 0 && isOnLeave(department, instructor)) return ["on leave"];
  const shares = inCourseOrder(teaching);
  const linesIn = (term?: number): string[] =>
    shares.flatMap(([k, halves]) => (department.classes[k].term === term ? shareLine(department, k, halves) : []));
  const terms = department.terms.flatMap((name, term) => {
    const [lines, most] = [linesIn(term), termMax?.get(term)];
    if (most === 0) return `${name}: on leave`;
    const limit = most === undefined ? "" : ` of ${unitsOf(most)}`;
    return lines.length > 0
      ? [`${name}: ${unitsOf(loadOf(department, teaching, term))}${limit}`, ...lines.map(indented)]
      : [];
  });
  const others = linesIn();
  const allYear = department.terms.length > 0 && others.length > 0 ? ["All year", ...others.map(indented)] : others;
  const load = loadOf(department, teaching);
  const shortfall = load < minLoad ? `, under the minimum of ${unitsOf(minLoad)}` : "";
  // A full load is the rule, so only another is spelled out.
  const total = load === maxLoad ? [] : [`In all ${unitsOf(load)} of ${amountWords(department, maxLoad)}${shortfall}`];
  return teaching.size > 0 ? [...terms, ...allYear, ...total] : [`nothing${shortfall}`];
}

function indented(line: string): string {
  return `  ${line}`;
}

/** Marks the lines that are new, or the first if one has only gone. */
function withSigns(lines: readonly string[], before: readonly string[]): string[] {
  const isNew = lines.map((line) => !before.includes(line));
  isNew[0] ||= !isNew.includes(true);
  return lines.map((line, at) => (isNew[at] ? DIFFERS + line.trim() : line));
}

export function* teachingSection({ inputs: { department }, result: { solutions } }: Run): Steps<Section> {
  const rows = yield* mapInSteps(department.instructors, ({ name }, i): Row => {
    const [first, ...others] = solutions.map(({ solution }) => solution[i]);
    const firstLines = teachingLines(department, i, first);
    const firstText = firstLines.join("\n");
    const compared = (teaching: Teaching): string =>
      sameTeaching(first, teaching)
        ? firstText
        : withSigns(teachingLines(department, i, teaching), firstLines).join("\n");
    return [name, firstText, ...others.map(compared)];
  });
  const brackets = department.classes.some(({ split }) => split) ? ", with the share in brackets" : "";
  return {
    heading: `Who teaches what${brackets}. A load is full unless it says otherwise`,
    rows,
    marksDifferences: true,
  };
}

export function changeSection({ inputs: { department }, result: { solutions }, from }: Run): Section {
  const changes = solutions.map(({ solution }) => (from ? changesBetween(department, from.baseline, solution) : []));
  const words = changes.map((list) => new Map(list.map((c) => [c.instructor, `${c.from} → ${c.to}`])));
  const names = new Set(changes.flat().map(({ instructor }) => instructor));
  const rows = [...names].map((name): Row => [name, ...words.map((byName) => byName.get(name) ?? "no change")]);
  return { heading: `Who changes from ${from?.name}`, rows };
}
