import { amountOf } from "../../src/model/amounts";
import { buildDepartment, type Class, type Instructor } from "../../src/model/department";
import type { Day } from "../../src/model/meetings";
import type { Solution } from "../../src/model/solution";

const at = (days: string, hour: number, minutes: number) =>
  [...days].map((day) => ({ day: day as Day, from: hour * 60, to: hour * 60 + minutes }));

const taught = (course: number, rest: Partial<Class>): Class => ({
  ...{ course, type: "FD_CDC", sections: 1, size: amountOf(3), credits: 3, split: false, meets: [] },
  ...rest,
});

export const NAMES = ["Orla Venn", "Idris Bell", "Mei Tanaka"];

/** Two terms in credits, with a shared section, an all-year class, a slot and a class that nobody teaches. */
export function geology(names = NAMES, title = "Rocks", extra: Partial<Instructor> = {}) {
  return buildDepartment({
    courses: [
      { code: "GEO 110", title },
      { code: "GEO 20" },
      { code: "GEO 499", title: "Thesis" },
      { code: "GEO 700" },
    ],
    classes: [
      taught(0, { term: 0, section: "001", meets: at("MWF", 9, 50) }),
      taught(0, { term: 0, section: "002", meets: at("MW", 9.5, 75) }),
      taught(1, { term: 1, split: true, meets: at("TS", 13, 75) }),
      taught(2, { size: amountOf(1), credits: 1 }),
      taught(0, { term: 1, section: "001", meets: [{ slot: "M1" }] }),
      taught(3, { term: 1, type: "FD_Elec" }),
    ],
    instructors: names.map((name) => ({ name, maxLoad: amountOf(9), places: new Map([[3, 0]]), ...extra })),
    terms: ["Fall", "Spring"],
    unit: "credits",
  });
}

/** For each person, class indexes to half-sections. */
export function solutionOf(...teachings: Record<number, number>[]): Solution {
  return teachings.map((teaching) => new Map(Object.entries(teaching).map(([k, halves]) => [Number(k), halves])));
}

export const FIRST = solutionOf({ 0: 2, 2: 1, 3: 2 }, { 1: 2, 2: 1 }, {});
/** Mei takes a section from Idris. */
export const SECOND = solutionOf({ 0: 2, 2: 1, 3: 2 }, { 2: 1 }, { 1: 2 });
