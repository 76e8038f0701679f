import type { Department } from "../../model/department";
import { type Holding, holdingsOf, vacantHoldings } from "./holdings";
import type { Standing } from "./solution-view";

/** The rows of one person in a solution's table or, without an instructor, those still to be hired for. */
export interface RowGroup {
  readonly instructor?: number;
  readonly name: string;
  readonly holdings: readonly Holding[];
}

/** What is to be hired for, and then everybody, also those who teach nothing. */
export function rowGroups({ department, baseline: { solution } }: Standing): RowGroup[] {
  const vacant = vacantHoldings(department, solution);
  const people = department.instructors.map(({ name }, instructor) => ({
    instructor,
    name,
    holdings: holdingsOf(department, solution, instructor),
  }));
  return vacant.length > 0 ? [{ name: "To be hired", holdings: vacant }, ...people] : people;
}

/** The people whose name has this text, and the rows whose course has it. */
export function matching({ courses, classes }: Department, groups: readonly RowGroup[], text: string): RowGroup[] {
  const plain = (words: string): string => words.toLowerCase().replace(/\s/g, "");
  const wanted = plain(text);
  return groups.flatMap((group) => {
    if (plain(group.name).includes(wanted)) return [group];
    const holdings = group.holdings.filter(({ classIndex }) => {
      const { code, title = "" } = courses[classes[classIndex].course];
      return plain(code + title).includes(wanted);
    });
    return holdings.length > 0 ? [{ ...group, holdings }] : [];
  });
}

/** The optional columns that a department has a use for. */
export interface TableColumns {
  readonly when: boolean;
  readonly load: boolean;
}

export function columnsOf({ department: { terms, classes }, baseline }: Standing): TableColumns {
  const hasShares = baseline.solution.some((teaching) => [...teaching.values()].some((halves) => halves !== 2));
  return {
    when: terms.length > 1 || classes.some(({ meets }) => meets.length > 0),
    load: hasShares || classes.some(({ split, sections }) => split || sections > 1),
  };
}
