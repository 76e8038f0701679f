import { COURSE_TYPES, type CourseType, isElective } from "../../model/department";
import { isPlaceholder, wordsOf } from "../cells/text";
import { COLUMNS } from "../columns/columns";
import type { Catalogue } from "../courses/catalogue";
import { looseLabel } from "../courses/class-names";
import { typeWords } from "../courses/course-type";
import type { Asked } from "../courses/narrow";
import { columnsNamed } from "../tables/fields";
import { cellIn, type Header, sampleOf } from "../tables/table";

const TERM = /\b(fall|autumn|winter|spring|summer|(?:semester|term|quarter) \d)\b/;

/** A type in the words of the department. */
export function typeName({ degreeLevels, offer }: Catalogue, type: CourseType): string {
  if (degreeLevels) return offer.wording.typeNames?.[type] ?? typeWords(type);
  return isElective({ type }) ? "Elective" : "Required";
}

/** The types that belong under a header. It cannot hold people to a distinction that Courses does not make. */
export function typesAllowed(
  named: readonly CourseType[],
  { degreeLevels, courses }: Catalogue,
): readonly CourseType[] {
  if (degreeLevels || named.length === COURSE_TYPES.length) return named;
  const kinds = new Set(courses.flatMap(({ types = [] }) => types.map((type) => isElective({ type }))));
  return COURSE_TYPES.filter(
    (type) => kinds.size < 2 || named.some((other) => isElective({ type: other }) === isElective({ type })),
  );
}

/** The term that a header narrows its column to, in a department that has several. It may be one that no class has. */
export function termOfColumn(label: string, { offer: { terms } }: Catalogue): string | undefined {
  if (terms.names.length < 2) return undefined;
  const [first, second] = terms.within(label);
  if (second) return undefined;
  return first ? terms.names[first.term] : TERM.exec(wordsOf(label.replace(/\bfall.?back/i, "")))?.[1];
}

/** The term that each header asks about, where there is a list for each of several terms but the courses have none. */
export function termsOf(labels: readonly string[], { degreeLevels, offer }: Catalogue): string[] | undefined {
  const terms = labels.map((label) => TERM.exec(wordsOf(label))?.[1] ?? "");
  return !degreeLevels && offer.terms.names.length < 2 && !terms.includes("") && new Set(terms).size > 1
    ? terms
    : undefined;
}

/** The columns that narrow the wishes of each row to a term or a section. */
export class RowScope {
  readonly uses = new Map<number, string>();
  private readonly columns: readonly (number | undefined)[];

  constructor(
    private readonly header: Header,
    { offer: { terms }, classes }: Catalogue,
    taken: ReadonlySet<number>,
  ) {
    const labels = new Set(classes.flatMap(({ section }) => (section ? looseLabel(section) : [])));
    const tests = {
      term: (text: string) => terms.names.length > 1 && terms.find(text) !== undefined,
      section: (text: string) => labels.has(looseLabel(text)),
    };
    this.columns = (["term", "section"] as const).map((field) => {
      const column = columnsNamed(header.labels, field).find(
        (own) => !taken.has(own) && sampleOf(header, own).some(({ text }) => tests[field](text)),
      );
      if (column !== undefined) this.uses.set(column, COLUMNS[field].header);
      return column;
    });
  }

  of(row: number): Asked {
    const [term, section] = this.columns
      .map((column) => cellIn(this.header, row, column).text)
      .map((text) => (isPlaceholder(text) || /^(any|all|both|either)\b/i.test(text) ? undefined : text));
    return { term, section };
  }
}
