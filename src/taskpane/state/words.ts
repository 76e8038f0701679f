import { unitsOf } from "../../model/amounts";
import type { Department, Instructor } from "../../model/department";
import { isOnLeave, loadOf } from "../../model/loads";
import { DAYS, meetsText, type TermTime } from "../../model/meetings";
import type { Teaching } from "../../model/solution";
import { amountWords, counted, distinct } from "../../model/words";

/** What goes before a maximum: "At most", "2 to" or "Exactly". */
function leastWords(least: number | undefined, most: number): string {
  if (!least) return "At most";
  return least === most ? "Exactly" : `${unitsOf(least)} to`;
}

/** "3 of 4 sections", with "(minimum 2)" where there is a minimum to reach. */
export function loadWords(department: Department, instructor: number, teaching: Teaching): string {
  const { minLoad, maxLoad } = department.instructors[instructor];
  if (isOnLeave(department, instructor) && teaching.size === 0) return "On leave";
  const least = minLoad ? ` (minimum ${unitsOf(minLoad)})` : "";
  return `${unitsOf(loadOf(department, teaching))} of ${amountWords(department, maxLoad)}${least}`;
}

/** "Fall 2 of 2, Spring 1 of 2"; empty with one term, and for somebody on leave. */
export function termLoadWords(department: Department, instructor: number, teaching: Teaching): string {
  const { termMax } = department.instructors[instructor];
  if (department.terms.length < 2 || (isOnLeave(department, instructor) && teaching.size === 0)) return "";
  const parts = department.terms.map((name, term) => {
    const [load, most] = [unitsOf(loadOf(department, teaching, term)), termMax?.get(term)];
    if (most === 0 && load === 0) return `${name} on leave`;
    return most === undefined ? `${name} ${load}` : `${name} ${load} of ${unitsOf(most)}`;
  });
  return parts.join(", ");
}

/** Every limit on what somebody may be given, a line each. */
export function limitLines(department: Department, instructor: number): string[] {
  const {
    minLoad,
    maxLoad,
    termMax = new Map<number, number>(),
    maxPreps,
    maxNewPreps,
    releases,
    onlyIfNeeded,
  } = department.instructors[instructor];
  if (isOnLeave(department, instructor)) return ["On leave"];
  const terms = [...termMax]
    .sort(([a], [b]) => a - b)
    .map(([term, most]) => `${department.terms[term]}: ${most === 0 ? "on leave" : `at most ${unitsOf(most)}`}`);
  return [
    `${leastWords(minLoad, maxLoad)} ${amountWords(department, maxLoad)}${minLoad === 0 ? ", or none" : ""}`,
    ...(releases ? [`After a release of ${amountWords(department, releases)}`] : []),
    ...(onlyIfNeeded ? ["Only if needed"] : []),
    ...terms,
    ...(maxPreps === undefined ? [] : [`At most ${counted(maxPreps, "course", "different courses")}`]),
    ...(maxNewPreps === undefined ? [] : [`At most ${counted(maxNewPreps, "new course")}`]),
  ];
}

/** "Every day before 10:00", "Spring: F all day", and so on. */
export function timeLines(times: readonly TermTime[] = [], terms: readonly string[] = []): string[] {
  return distinct(times.map(({ term }) => term)).flatMap((term) =>
    meetsText(times.filter((time) => time.term === term))
      .replaceAll(DAYS.join(""), "Every day")
      .replaceAll("00:00-24:00", "all day")
      .replaceAll(" 00:00-", " before ")
      .replace(/(\S+)-24:00/g, "after $1")
      .split("; ")
      .map((words) => (term === undefined ? words : `${terms[term]}: ${words}`)),
  );
}

/** What somebody wishes for the shape of their week. */
export function weekLines({ daysAWeek, backToBack }: Instructor): string[] {
  return [
    ...(daysAWeek === undefined ? [] : [`At most ${counted(daysAWeek, "day")}`]),
    ...(backToBack === undefined ? [] : [backToBack ? "Classes back to back" : "No classes back to back"]),
  ];
}

/** "Fall" and "MWF 09:00-09:50", or as much of that as the class has. */
export function whenParts({ classes, terms }: Department, classIndex: number): string[] {
  const { term, meets, weeks } = classes[classIndex];
  const season = term === undefined ? terms.length > 1 && "All year" : terms[term];
  return [season || "", ...meetsText(meets).split("; "), weeks?.text ?? ""].filter(Boolean);
}

/** "section B", where the course has others in that term and the class's time does not already say which it is. */
export function sectionWords({ classes, classesOf }: Department, classIndex: number): string {
  const { course, term, section, meets } = classes[classIndex];
  const hasOthers = classesOf[course].some((k) => k !== classIndex && classes[k].term === term);
  return section && hasOthers && section !== meetsText(meets) ? `section ${section}` : "";
}
