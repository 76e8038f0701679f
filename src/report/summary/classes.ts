import { coursesListedBy, isElective, placeOf } from "../../model/department";
import { staffing, vacanciesOf } from "../../model/solution";
import { classWords, counted, listed } from "../../model/words";
import { titledWords, whenWords } from "../compare/phrases";
import type { Run } from "../solved-run";
import { marked, MOST_OF_A_KIND, type Row, type Section } from "./section";

/** A table of more cells than this is cut short. */
const MOST_CELLS = 50_000;

export function vacancySection({ inputs: { department }, result: { solutions } }: Run): Section {
  const vacancies = solutions.map(({ solution }) => vacanciesOf(department, solution));
  const classes = [...department.classes.keys()].filter((k) => vacancies.some((vacant) => vacant.has(k)));
  const most = Math.floor(MOST_CELLS / Math.max(1, solutions.length));
  const rows = classes.slice(0, most).map((k): Row => {
    const label = [titledWords(department, k), whenWords(department.classes[k])].filter(Boolean).join("\n");
    return [
      label,
      ...marked(vacancies.map((vacant) => (vacant.has(k) ? counted((vacant.get(k) ?? 0) / 2, "section") : "staffed"))),
    ];
  });
  if (classes.length > most) rows.push([`And ${counted(classes.length - most, "more class", "more classes")}`]);
  return { heading: "To hire for", rows, marksDifferences: true };
}

/** Those on which the solutions disagree, the most wanted first; then the others in a few lines. */
export function electiveSections({ inputs: { department }, result: { solutions } }: Run): Section[] {
  const { classes, courses, instructors } = department;
  const staffed = solutions.map(({ solution }) => staffing(department, solution));
  const listers = courses.map((): number[] => []);
  instructors.forEach((person, i) => coursesListedBy(person).forEach((c) => listers[c].push(i)));
  const wishes = classes.map(
    ({ course }, k) => listers[course].filter((i) => placeOf(department, i, k) !== undefined).length,
  );
  const wishesFor = (k: number): number => wishes[k];
  const runCounts = classes.map((_, k) => staffed.filter((halves) => halves[k] > 0).length);
  const electives = [...classes.keys()].filter((k) => isElective(classes[k]));
  const mostWanted = [...electives].sort((a, b) => wishesFor(b) - wishesFor(a));

  const compared = (k: number): Row => {
    const dropped = `not run; ${wishesFor(k) > 0 ? `wanted by ${wishesFor(k)}` : "nobody listed it"}`;
    return [titledWords(department, k), ...marked(staffed.map((halves) => (halves[k] > 0 ? "runs" : dropped)))];
  };
  const line = (label: string, items: readonly number[], words: (k: number) => string): Row[] =>
    items.length > 0 ? [[label, listed(items.map(words), MOST_OF_A_KIND)]] : [];
  const name = (k: number): string => classWords(department, k);
  const never = mostWanted.filter((k) => runCounts[k] === 0);
  const agreed = [
    ...line(
      "Run",
      electives.filter((k) => runCounts[k] === solutions.length),
      name,
    ),
    ...line("Wanted, but not run", never.filter(wishesFor), (k) => `${name(k)} by ${wishesFor(k)}`),
    ...line(
      "Not run; nobody listed them",
      never.filter((k) => wishesFor(k) === 0),
      name,
    ),
  ];
  const disputed = mostWanted.filter((k) => runCounts[k] > 0 && runCounts[k] < solutions.length);
  return [
    { heading: "Electives that run in some solutions only", rows: disputed.map(compared), marksDifferences: true },
    {
      heading: solutions.length > 1 ? "Electives on which all solutions agree" : "Electives",
      rows: agreed,
      runsOn: true,
    },
  ];
}
