import { unitsOf } from "../../model/amounts";
import type { Department } from "../../model/department";
import { isOnLeave, loadOf } from "../../model/loads";
import { meetsText } from "../../model/meetings";
import { inCourseOrder, sameTeaching, type Teaching } from "../../model/solution";
import { hasWishes } from "../../model/wishes";
import { amountWords } from "../../model/words";
import { compareSolutions, OUTCOME_WORDS, type PersonalChange } from "../compare/comparison";
import { unmetWords } from "../compare/wishes";
import type { Run } from "../solved-run";
import { mapInSteps, type Steps } from "../steps";
import { DIFFERS, marked, type Row, type Section } from "./section";

/** "GEO 110-002 MWF 09:00" or "CS 101 (0.5)": a share under the name of its term. */
function shareLine({ classes, classesOf, courses }: Department, classIndex: number, halves: number): string {
  const { course, term, section, split, meets, weeks } = classes[classIndex];
  const time = meetsText(meets);
  const needsLabel =
    section && section !== time && classesOf[course].some((k) => k !== classIndex && classes[k].term === term);
  const name = courses[course].code + (needsLabel ? `-${section}` : "");
  const share = split ? `${name} (${halves / 2})` : halves === 2 ? name : `${halves / 2} × ${name}`;
  return [share, time.replace(/(?<=\d:\d\d)-\d\d:\d\d/g, ""), weeks?.text].filter(Boolean).join(" ");
}

/** The same text may stand under two terms, so a line is told from others by both. */
interface Line {
  readonly term?: number;
  readonly text: string;
}

/** A line for each class, by term, and then the load against its limits. */
function teachingLines(department: Department, instructor: number, teaching: Teaching): Line[] {
  const { minLoad = 0, maxLoad, termMax } = department.instructors[instructor];
  if (teaching.size === 0 && isOnLeave(department, instructor)) return [{ text: "on leave" }];
  const load = loadOf(department, teaching);
  const shortfall = load < minLoad ? `, under the minimum of ${unitsOf(minLoad)}` : "";
  if (teaching.size === 0) return [{ text: `nothing${shortfall}` }];

  const shares = inCourseOrder(teaching);
  const textsIn = (term?: number): string[] =>
    shares.flatMap(([k, halves]) => (department.classes[k].term === term ? shareLine(department, k, halves) : []));
  const terms = department.terms.flatMap((name, term) => {
    const [inTerm, most] = [loadOf(department, teaching, term), termMax?.get(term)];
    const amount = most === undefined ? amountWords(department, inTerm) : `${unitsOf(inTerm)} of ${unitsOf(most)}`;
    const texts = most === 0 ? [`${name}: on leave`] : under(`${name}: ${amount}`, textsIn(term));
    return texts.map((text) => ({ term, text }));
  });
  const others = department.terms.length > 0 ? under("All year", textsIn()) : textsIn();
  const total = load === maxLoad ? [] : [`Total: ${unitsOf(load)} of ${amountWords(department, maxLoad)}${shortfall}`];
  return [...terms, ...[...others, ...total].map((text) => ({ text }))];
}

function under(heading: string, texts: readonly string[]): string[] {
  return texts.length > 0 ? [heading, ...texts.map((text) => `  ${text}`)] : [];
}

/** Marks the lines that are new, or the first if one has only gone. */
function withSigns(lines: readonly Line[], before: readonly Line[]): string[] {
  const isNew = lines.map(({ term, text }) => !before.some((old) => old.term === term && old.text === text));
  isNew[0] ||= !isNew.includes(true);
  return lines.map(({ text }, at) => (isNew[at] ? DIFFERS + text.trim() : text));
}

export function* teachingSection({ inputs: { department }, result: { solutions } }: Run): Steps<Section> {
  const rows = yield* mapInSteps(department.instructors, ({ name }, i): Row => {
    const [first, ...others] = solutions.map(({ solution }) => solution[i]);
    const firstLines = teachingLines(department, i, first);
    const firstText = firstLines.map(({ text }) => text).join("\n");
    const compared = (teaching: Teaching): string =>
      sameTeaching(first, teaching)
        ? firstText
        : withSigns(teachingLines(department, i, teaching), firstLines).join("\n");
    return [name, firstText, ...others.map(compared)];
  });
  const brackets = department.classes.some(({ split }) => split) ? ", with the share in brackets" : "";
  return {
    heading: `Who teaches what${brackets}. Anybody with no total is at their maximum`,
    rows,
    marksDifferences: true,
  };
}

export function* unmetSection({ inputs: { department }, result: { solutions } }: Run): Steps<Section> {
  const rows = yield* mapInSteps(hasWishes(department) ? department.instructors : [], ({ name }, i): Row[] => {
    const texts = solutions.map(({ solution }) => unmetWords(department, i, solution[i]).join("\n"));
    const shown = marked(texts.map((text) => text || "all met"));
    return texts.some(Boolean)
      ? [[name, ...shown.map((text, at) => (at > 0 && text === texts[0] ? "the same" : text))]]
      : [];
  });
  return { heading: "Wishes that are not met", rows: rows.flat(), marksDifferences: true };
}

const MOST_ALERTS = 5;

function alertText(alerts: readonly string[]): string {
  const more = alerts.length > MOST_ALERTS ? [`And ${alerts.length - MOST_ALERTS} more.`] : [];
  return [...alerts.slice(0, MOST_ALERTS), ...more].join("\n");
}

function changeText({ outcome, loses, gains }: PersonalChange): string {
  const lines = [...loses.map((what) => `Gives up ${what}`), ...gains.map((what) => `Takes ${what}`)];
  return [`(${OUTCOME_WORDS[outcome]})`, ...lines].join("\n");
}

/** In a re-plan: what a chair must not overlook, and then who gives up and takes what. */
export function* changeSections({ inputs: { department }, result: { solutions }, from }: Run): Steps<Section[]> {
  if (!from) return [];
  const compared = yield* mapInSteps(solutions, ({ solution }) =>
    compareSolutions(department, from.baseline, solution),
  );
  const alerts = compared.map(({ alerts }) => alertText(alerts));
  const texts = compared.map(({ changes }) => new Map(changes.map((one) => [one.instructor, changeText(one)])));
  const names = new Set(texts.flatMap((byName) => [...byName.keys()]));
  const people = [...names].map((name): Row => [name, ...texts.map((byName) => byName.get(name) ?? "no change")]);
  const rows: Row[] = alerts.some(Boolean) ? [["Take note", ...alerts], ...people] : people;
  return [{ heading: `What changes from ${from.name}`, rows }];
}
