import { LOAD_UNIT } from "../model/amounts";
import type { ClassFilter, Department } from "../model/department";
import { meetingText, type TermTime } from "../model/meetings";
import { hashText } from "../model/random";
import { narrowedWords } from "../model/words";

type Facts = Record<string, unknown>;

/** How to spell a field that holds indexes, which change with the order of the rows. Any other is taken as it is. */
type Spellings<Item> = { readonly [Field in keyof Item]?: (value: NonNullable<Item[Field]>) => unknown };

/** No solution depends on these. */
const COSMETIC = new Set(["source", "origins", "title", "aliases", "credits", "email", "wording", "unit", "group"]);

/** Collections in one order, and nothing for an empty one. */
function canonical(value: unknown): unknown {
  if (!(Array.isArray(value) || value instanceof Map || value instanceof Set)) return value;
  const items = [...value].map((item) => (typeof item === "string" ? item : JSON.stringify(item)));
  return items.length > 0 ? items.sort() : undefined;
}

/**
 * Every field of an item but those in `done`. Runs that version 1.0 saved must stay current, so the fields in
 * `spellings` come first and in that order, and an absent field adds nothing.
 */
function otherFacts<Item extends object>(
  item: Item,
  done: readonly (keyof Item)[],
  spellings: Spellings<Item> = {},
): Facts[] {
  const fields = new Set([...Object.keys(spellings), ...Object.keys(item).sort()] as (keyof Item & string)[]);
  const facts = [...fields].flatMap((field) => {
    const [value, spell = (own: unknown): unknown => own] = [item[field], spellings[field]];
    const isLeftOut = value === undefined || value === null || COSMETIC.has(field) || done.includes(field);
    const fact = isLeftOut ? undefined : canonical(spell(value));
    return fact === undefined ? [] : [[field, fact]];
  });
  return facts.length > 0 ? [Object.fromEntries(facts)] : [];
}

/** Changes when anything that a solution depends on does, and not with the order or the layout of the sheets. */
export function fingerprintOf(department: Department): string {
  const { courses, classes, instructors, rules, terms } = department;
  const code = (course: number): string => courses[course].code;
  const term = (index: number): string => terms[index];
  const times = (all: readonly TermTime[]): string[] =>
    all.map((time) => (time.term === undefined ? "" : `${term(time.term)}: `) + meetingText(time));
  const filter = (own: ClassFilter): string => narrowedWords(department, own);
  const usesLastYear =
    classes.some(({ rotate }) => rotate) || instructors.some(({ maxNewPreps }) => maxNewPreps !== undefined);
  const facts = [
    ...classes.map(({ split, ...own }) => [
      code(own.course),
      own.type,
      own.sections,
      ...otherFacts({ ...own, whole: !split || undefined }, ["course", "type", "sections"], {
        term,
        section: String,
        size: (size) => (size === LOAD_UNIT ? undefined : size),
        whole: Boolean,
        meets: times,
        weeks: ({ first, last }) => `${first}-${last}`,
        samePersonAs: (other) => filter(classes[other]),
      }),
    ]),
    ...instructors.map((person) => [
      person.name,
      (2 * person.maxLoad) / LOAD_UNIT,
      [...person.places].map(([course, place]) => `${code(course)} ${place}`).sort(),
      ...otherFacts(person, ["name", "maxLoad", "places"], {
        minLoad: Number,
        termMax: (limits) => [...limits].map(([index, most]) => `${term(index)} ${most}`),
        maxPreps: Number,
        unavailable: times,
        prefers: times,
        avoids: times,
        narrowedWishes: (wishes) => wishes.map((wish) => `${filter(wish)} ${wish.place}`),
        notAtSameTimeAs: (others) => others.map((other) => instructors[other].name),
        taughtLastYear: (taught) => (usesLastYear ? taught.map(code) : undefined),
      }),
    ]),
    ...rules.map((rule) => [
      rule.kind,
      instructors[rule.instructor ?? -1]?.name,
      code(rule.course),
      rule.halves,
      ...otherFacts(rule, ["kind", "instructor", "course", "halves"], { term, section: String }),
    ]),
    ...courses.flatMap((course) => otherFacts(course, ["code"]).map((fact) => [course.code, fact])),
    ...otherFacts(department, ["courses", "classes", "instructors", "rules", "terms", "classesOf", "longestList"]),
  ];
  const text = facts
    .map((fact) => JSON.stringify(fact))
    .sort()
    .join();
  return ["a", "b"]
    .map((salt) =>
      hashText(salt + text)
        .toString(16)
        .padStart(8, "0"),
    )
    .join("");
}
