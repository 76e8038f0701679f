import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import { distinct, listed } from "../../model/words";
import { leftOver } from "../cells/left-over";
import { errorAt, errorValue, quoted } from "../cells/problem-at";
import type { Cell } from "../cells/sheet-view";
import { isErrorValue, squeeze, textOf, wordsOf } from "../cells/text";
import { type Catalogue, looksLikeCode } from "../courses/catalogue";
import { unusedWords } from "../courses/class-names";
import { entriesOf } from "../courses/codes-in-cell";
import type { Asked } from "../courses/narrow";
import type { Directory } from "../people/names";
import { UNKNOWN_COURSE, unknownCourse, unknownInstructor } from "../unknown";

// A row of Rules may name many people and many courses. It stands for a rule for each pair.

/** Those that a cell names. `isSet`: it names them by a group, a range or a prefix. */
interface Named<Item> {
  readonly items: readonly Item[];
  readonly isSet: boolean;
}

const EVERY = /^(\*|(all|any|every) ?(one|body|thing|courses?|class(es)?|instructors?|faculty|staff)?)$/i;
const RANGE =
  /^(\D*?) ?(\d{2,5}) ?(?:(?:[-–—]|to|through|\.\.) ?(?:\1 ?)?(\d{2,5})|\+| and (?:up|above|higher)| or (?:above|higher))$/i;
const PREFIX = /^(\D*?) ?(\d*?)(?:\*+|(?<=\d)(x+|00(?:s|[ -]level(?: courses)?)))$/i;

function groupKey(name: string): string {
  return squeeze(
    wordsOf(name)
      .replace(/^(all|any|the) /, "")
      .replace(/s\b/g, ""),
  );
}

function groupsOf({ group }: { readonly group?: string }): string[] {
  return group ? distinct([group, ...group.split(/ ?[;,/] ?/)]) : [];
}

const groupIndexes = new WeakMap<object, Map<string, number[]>>();

/** The indexes of the items that are in a group. */
function membersOf(items: readonly { readonly group?: string }[], name: string): readonly number[] {
  if (!groupIndexes.has(items)) {
    const members = new Map<string, number[]>();
    items.forEach((item, index) => {
      for (const key of distinct(groupsOf(item).map(groupKey)))
        if (!members.get(key)?.push(index)) members.set(key, [index]);
    });
    groupIndexes.set(items, members);
  }
  return groupIndexes.get(items)?.get(groupKey(name)) ?? [];
}

function withGroups(problem: Problem, items: readonly { readonly group?: string }[]): Problem {
  const groups = distinct(items.flatMap(({ group }) => group?.normalize().split(/ ?[;,/] ?/) ?? []));
  return groups.length === 0
    ? problem
    : {
        ...problem,
        message: `${problem.message} Nor is it a group: there ${groups.length > 1 ? "are" : "is"} ${listed(groups.map(quoted), 8)}.`,
      };
}

export function peopleIn(
  name: Cell,
  { instructors }: Department,
  directory: Directory,
  problems: Problem[],
): Named<number> {
  if (isErrorValue(name.text)) problems.push(errorValue(name));
  if (isErrorValue(name.text) || name.text === "") return { items: [], isSet: false };
  const isWhole = directory.find(name.text) !== undefined || membersOf(instructors, name.text).length > 0;
  const found = isWhole
    ? [{ text: name.text, index: directory.find(name.text) }]
    : directory.findAll(String(name.value));
  const items = found.flatMap(({ text, index }) => {
    const members = index === undefined ? membersOf(instructors, text) : [index];
    return members.length === 0 && EVERY.test(text) ? [...instructors.keys()] : members;
  });
  const strangers = found.filter(
    ({ text, index }) => index === undefined && !EVERY.test(text) && membersOf(instructors, text).length === 0,
  );
  // With no known name in it, a comma is more likely within one: "Venn, Orla".
  for (const { text } of items.length === 0 ? [name] : strangers)
    problems.push(withGroups(unknownInstructor(text, directory, name), instructors));
  return { items: distinct(items), isSet: found.length > 1 || found[0]?.index === undefined };
}

/** The courses of a range of numbers or of a prefix. Undefined when text is neither. */
function coursesInSet(text: string, catalogue: Catalogue): number[] | undefined {
  const where = (subject: string, test: (digits: string) => boolean): number[] =>
    [...catalogue.courses.keys()].filter((course) => {
      const [, own = "", digits = ""] = /^(\D*)(\d*)/.exec(catalogue.courses[course].code) ?? [];
      return (squeeze(subject) === "" || squeeze(own) === squeeze(subject)) && test(digits);
    });
  if (EVERY.test(text)) return [...catalogue.courses.keys()];
  if (catalogue.isOwnCode(text) && !/[*+]$/.test(text)) return undefined;
  const [, subject, from, to] = RANGE.exec(text) ?? [];
  // "GEO 110-002" is a section, and so is "GEO 110-201" if there is one.
  const isSection =
    to && (Number(to) <= Number(from) || catalogue.labelsOf(catalogue.byCode(`${subject} ${from}`) ?? -1).includes(to));
  if (from && !isSection)
    return where(subject, (digits) => Number(digits) >= Number(from) && Number(digits) <= Number(to ?? Infinity));
  const [, head, start, rest] = PREFIX.exec(text) ?? [];
  const length = rest && start.length + (rest.startsWith("00") ? 2 : rest.length);
  return start === undefined
    ? undefined
    : where(head, (digits) => digits.startsWith(start) && (!length || digits.length >= length));
}

/** The classes of a group, as whole courses where it has all of their classes. */
function groupFilters({ classes, classesOf, terms }: Department, name: string): (Asked & { course: number })[] {
  const members = new Set(membersOf(classes, name));
  if (members.size === 0) return [];
  return classesOf.flatMap((own, course) =>
    own.every((k) => members.has(k))
      ? [{ course }]
      : own
          .filter((k) => members.has(k))
          .map((k) => ({ course, term: terms[classes[k].term ?? -1], section: classes[k].section })),
  );
}

export function coursesIn(
  cell: Cell,
  department: Department,
  catalogue: Catalogue,
  problems: Problem[],
): Named<Asked & { course: number }> {
  const setIn = (item: string): (Asked & { course: number })[] | undefined => {
    const { term, rest } =
      catalogue.find(item) === undefined ? catalogue.offer.terms.inHeader(item) : { rest: item, term: undefined };
    const inGroup = catalogue.isOwnCode(rest) ? [] : groupFilters(department, rest);
    const found = inGroup.length > 0 ? inGroup : coursesInSet(rest, catalogue)?.map((course) => ({ course }));
    if (found?.length === 0)
      problems.push(
        errorAt(cell, UNKNOWN_COURSE, `No course is among ${quoted(item)}.`, "Correct it, or delete the row."),
      );
    return found?.map((own) => (term === undefined ? own : { ...own, term: department.terms[term] }));
  };
  const whole = /[;,\n]/.test(String(cell.value)) ? [] : [cell.text];
  const parts =
    whole.length > 0 && groupFilters(department, cell.text).length > 0
      ? whole
      : String(cell.value)
          .split(/[;,\n]| and (?!up|above|higher)/)
          .map((part) => textOf(part));
  const sets = parts.map((part) => (part === "" ? undefined : setIn(part)));
  const isSet = sets.some(Boolean);
  const list = isSet ? parts.filter((_, at) => !sets[at]).join(", ") : String(cell.value);
  const entries = entriesOf({ value: list, text: isSet ? list : cell.text }, catalogue);
  if (entries.length === 0 && !isSet)
    problems.push(
      errorAt(cell, "bad-rule", "This rule names no course.", "Type the course's code, or delete the row."),
    );
  const items = entries.flatMap((entry) => {
    const { text, course, term, section } = entry;
    if (course === undefined)
      problems.push(
        isErrorValue(text)
          ? errorValue(cell)
          : withGroups(unknownCourse(text, catalogue, cell), looksLikeCode(text) ? [] : department.classes),
      );
    const rest = course !== undefined && unusedWords(entry, catalogue);
    if (rest) problems.push(leftOver(cell, rest, `the rule holds for ${text} regardless`));
    return course === undefined ? [] : [{ course, term, section }];
  });
  return { items: [...sets.flatMap((set) => set ?? []), ...items], isSet };
}
