import { amountOf } from "../../src/model/amounts";
import { buildDepartment } from "../../src/model/department";

/** "TR 13" is an hour from 13:00 on Tuesday and Thursday. */
function meetings(text = "") {
  const [days, hour] = text.split(" ");
  return [...days].map((day) => ({ day, from: 60 * Number(hour), to: 60 * Number(hour) + 60 }));
}

/**
 * A department of whole sections, with cells. Classes are `{ code, elective, term, section, sections, credits, meets,
 * title }`, people `{ name: { max, min, preps, away, Fall, wants } }`, and rules `[name, code, kind, load]`.
 */
export function plainDepartment(rows, people, ruleRows = []) {
  const codes = [...new Set<string>(rows.map(({ code }) => code))];
  const terms = [...new Set<string>(rows.flatMap(({ term }) => term ?? []))];
  const names = Object.keys(people);
  const inCredits = rows.some(({ credits }) => credits);
  const cell = (sheet, column, row, header?) => ({ sheet, cell: `${column}${row + 2}`, header });
  return buildDepartment({
    terms,
    unit: inCredits ? "credits" : "sections",
    courses: codes.map((code) => ({ code, title: rows.find((row) => row.code === code).title })),
    classes: rows.map(({ code, elective, term, section, sections = 1, credits = 1, meets }, k) => ({
      ...{ course: codes.indexOf(code), type: elective ? "FD_Elec" : "FD_CDC", term: term && terms.indexOf(term) },
      ...{ section, sections, size: amountOf(credits), split: false, meets: meetings(meets) },
      source: cell("Courses", "A", k),
      origins: { meets: cell("Courses", "E", k, "Meets") },
    })),
    instructors: names.map((name, i) => {
      const { max, min, preps, away, wants = [] } = people[name];
      const limited = [...terms.keys()].filter((term) => terms[term] in people[name]);
      return {
        ...{
          name,
          maxLoad: amountOf(max),
          minLoad: min && amountOf(min),
          maxPreps: preps,
          unavailable: meetings(away),
        },
        termMax: new Map(limited.map((term) => [term, amountOf(people[name][terms[term]])])),
        places: new Map(wants.map((code, place) => [codes.indexOf(code), place])),
        source: cell("Instructors", "A", i),
        origins: {
          maxLoad: { ...cell("Instructors", "B", i, inCredits ? "Max credits" : "Max load"), isCategory: false },
          minLoad: cell("Instructors", "G", i, "Min load"),
          maxPreps: cell("Instructors", "E", i, "Max preps"),
          unavailable: cell("Instructors", "F", i, "Unavailable"),
          termMax: new Map(limited.map((term) => [term, cell("Instructors", "CD"[term], i, `Max ${terms[term]}`)])),
        },
      };
    }),
    rules: ruleRows.map(([name, code, kind, load], r) => ({
      ...{
        kind,
        instructor: name ? names.indexOf(name) : undefined,
        course: codes.indexOf(code),
        halves: load && 2 * load,
      },
      source: cell("Rules", "A", r),
    })),
  });
}

/** A solution from each person's classes, a section each time that one is named. */
export const planOf = (...teachings) =>
  teachings.map(
    (classes) => new Map<number, number>(classes.map((k) => [k, 2 * classes.filter((j) => j === k).length])),
  );

export const JARGON = /CDC|categor|half-section/i;

export const ROUNDS = Number(process.env.ALLOT_ROUNDS ?? 30);

/** Seeds for a multiple of twice `ALLOT_ROUNDS` random departments. */
export const rounds = (multiple) => [...Array(Math.ceil(2 * multiple * ROUNDS)).keys()];
