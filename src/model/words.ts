import { unitsOf } from "./amounts";
import { type Class, type ClassFilter, type Department, isElective, type Rule } from "./department";
import { inCourseOrder, type Teaching } from "./solution";

/** "1 section", "2.5 sections". */
export function counted(count: number, singular: string, plural: string = `${singular}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? singular : plural}`;
}

/** "A, B and C", or "A, B and 7 more" past `most` items. */
export function listed(items: readonly string[], most: number = Infinity): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown[shown.length - 1]}`;
}

/** A list in a message names no more than this many. */
export const MOST_NAMED = 8;

const ORDINALS = ["first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth", "ninth", "tenth"];

/** "first choice" for place 0, "choice 11" past the tenth, "not listed" for no place. */
export function choiceWords(place: number | undefined): string {
  if (place === undefined) return "not listed";
  return place < ORDINALS.length ? `${ORDINALS[place]} choice` : `choice ${place + 1}`;
}

/** What the department's loads count, in the singular: "section", "credit", "hour". */
export function unitWord({ unit, wording }: Department): string {
  return unit === "sections" ? "section" : (wording.credit ?? "credit");
}

/** "1.5 sections" or "9 credits", of an amount. */
export function amountWords(department: Department, amount: number): string {
  return counted(unitsOf(amount), unitWord(department));
}

/** "Required" or "Elective", or "FD CDC" in a department that writes so. */
export function typeWords({ wording }: Department, taught: Pick<Class, "type">): string {
  if (wording.degreeLevels) return wording.typeNames?.[taught.type] ?? taught.type.replace("_", " ");
  return isElective(taught) ? "Elective" : "Required";
}

/** "GEO 110 section 002 (Fall)", or as much of that as the filter has. */
export function narrowedWords({ courses, terms }: Department, { course, term, section }: ClassFilter): string {
  const parts = [courses[course].code, section && `section ${section}`, term !== undefined && `(${terms[term]})`];
  return parts.filter(Boolean).join(" ");
}

/** "GEO 110 section 002 (Fall)". The section is named only where the course has others in that term. */
export function classWords(department: Department, classIndex: number): string {
  const { classes, classesOf } = department;
  const { course, term, section } = classes[classIndex];
  const hasOthers = classesOf[course].some((k) => k !== classIndex && classes[k].term === term);
  return narrowedWords(department, { course, term, section: hasOthers ? section : undefined });
}

/** "CS 101 (0.5)" where sections are split; else "GEO 110 (Fall)", or "2 × GEO 110". */
export function shareWords(department: Department, classIndex: number, halves: number): string {
  const name = classWords(department, classIndex);
  if (department.classes[classIndex].split) return `${name} (${halves / 2})`;
  return halves === 2 ? name : `${halves / 2} × ${name}`;
}

/** "CS 101 (1), CS 202 (0.5)", or "nothing". */
export function teachingWords(department: Department, teaching: Teaching): string {
  const parts = inCourseOrder(teaching).map(([k, halves]) => shareWords(department, k, halves));
  return parts.join(", ") || "nothing";
}

/** "Pia Lund must teach 0.5 of CS 101". */
export function ruleWords(department: Department, rule: Rule): string {
  const what = narrowedWords(department, rule);
  if (rule.instructor === undefined) return `${what} ${rule.kind === "must" ? "must" : "must not"} run`;
  const { name } = department.instructors[rule.instructor];
  if (rule.kind === "qualified") return `${name} is qualified for ${what}`;
  if (rule.kind === "prefer") return `${name} is preferred for ${what}`;
  if (rule.kind === "avoid") return `${name} should not teach ${what} if it can be helped`;
  if (rule.kind === "never") return `${name} must not teach ${what}`;
  if (rule.halves === undefined) return `${name} must teach ${what}`;
  const load = department.wording.categories ? rule.halves / 2 : counted(rule.halves / 2, "section");
  return `${name} must teach ${load} of ${what}`;
}

export function distinct<T>(items: readonly T[]): T[] {
  return [...new Set(items)];
}

export function namesWords({ instructors }: Department, people: readonly number[]): string {
  return listed(
    distinct(people).map((i) => instructors[i].name),
    MOST_NAMED,
  );
}

export function classesWords(department: Department, classes: readonly number[]): string {
  return listed(
    distinct(classes).map((k) => classWords(department, k)),
    MOST_NAMED,
  );
}

/** " in Fall", or nothing. */
export function termWords({ terms }: Department, term: number | undefined): string {
  return term === undefined ? "" : ` in ${terms[term]}`;
}

/** Whether the cell of somebody's overall maximum counts half-sections. */
export function hasCategory({ instructors, wording }: Department, instructor: number): boolean {
  return instructors[instructor].origins?.maxLoad?.isCategory ?? wording.categories === true;
}

/** What the user calls somebody's maximum: "Max Fall", "the category", "Load in Spring". */
export function maximumName(department: Department, instructor: number, term?: number): string {
  const { origins } = department.instructors[instructor];
  if (term === undefined && hasCategory(department, instructor)) return "the category";
  const name = (term === undefined ? origins?.maxLoad : origins?.termMax?.get(term))?.header ?? "the maximum";
  const namesTerm = term === undefined || name.toLowerCase().includes(department.terms[term].toLowerCase());
  return namesTerm ? name : `${name}${termWords(department, term)}`;
}
