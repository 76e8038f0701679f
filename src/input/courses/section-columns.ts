import { LIMITS } from "../../model/limits";
import { type Cell, mostly } from "../cells/sheet-view";
import { isPlaceholder, textOf, yesOrNo } from "../cells/text";
import { bareHeader, columnsNamed, namesExactly } from "../tables/fields";
import { type Header, isGlossed, sampleOf } from "../tables/table";
import { codeKey } from "./catalogue";
import { type CodeColumns, codeIn } from "./code-columns";
import { looksLikeTerm } from "./terms";

interface SectionColumns {
  /** How many sections a row stands for. */
  readonly sections?: number;
  /** Its label. */
  readonly section?: number;
  readonly isCountAssumed: boolean;
}

/** Tells counts from labels. "Sections" counts and "Sec #" labels; a bare "Section" goes by its values. */
export function findSectionColumns(
  header: Header,
  code: CodeColumns | undefined,
  taken: ReadonlySet<number | undefined>,
): SectionColumns {
  const { labels, view, headerRow } = header;
  const free = (column: number): boolean => !taken.has(column);
  const holdsCounts = (column: number): boolean => mostly(sampleOf(header, column), ({ text }) => /^\d\d?$/.test(text));
  // A guess none of whose values is a count is dropped.
  const mayCount = (column: number): boolean =>
    sampleOf(header, column).length === 0 || sampleOf(header, column).some(({ text }) => /^\d/.test(text));
  // "Groups" may as well name the students who attend.
  const isCounting = (column: number): boolean =>
    namesExactly(labels[column], "sections") || (/sec/i.test(labels[column]) && mayCount(column))
      ? !/combined/i.test(labels[column])
      : holdsCounts(column);
  const sections = columnsNamed(labels, "sections").find((column) => free(column) && isCounting(column));
  const section = code?.hasSection ? undefined : columnsNamed(labels, "section").find(free);
  const cellsOf = (column: number): Cell[] =>
    view
      .below(headerRow, column)
      .filter((cell) => !isPlaceholder(cell.text) && cell.text !== labels[column] && codeOf(cell) !== "");
  const codeOf = ({ row }: Cell): string => (code ? codeKey(codeIn(header, row, code).cell.text) : "");
  const repeatsCourses = (cells: readonly Cell[]): boolean => new Set(cells.map(codeOf)).size < cells.length;

  if (sections !== undefined) {
    const sample = sampleOf(header, sections);

    const isPadded =
      section === undefined &&
      !isGlossed(header, sections) &&
      sample.length > 0 &&
      sample.every(({ text }) => /^0\d|^\d{3}/.test(text));
    const areLabels =
      isPadded && (sample.every(({ text }) => /^0\d\d/.test(text)) || repeatsCourses(cellsOf(sections)));
    return areLabels ? { section: sections, isCountAssumed: false } : { sections, section, isCountAssumed: isPadded };
  }
  // With no days beside them, numbers under "Slots" are places to fill, and no times.
  const places = labels.findIndex(
    (label, column) =>
      /^((no|number)(of)?|teaching|open)?(slots|positions|openings)$/.test(bareHeader(label)) && holdsCounts(column),
  );
  if (places >= 0 && section === undefined && !labels.some((label) => /day/i.test(label)))
    return { sections: places, isCountAssumed: true };
  const isBare = section !== undefined && /^sec(t|tion)?$/.test(bareHeader(labels[section]));
  const cells = isBare && !columnsNamed(labels, "classNumber").some(free) ? cellsOf(section) : [];
  const isCount = ({ text }: Cell): boolean =>
    /^[1-9]\d?(\.0+)?( ?sec\w*)?$/i.test(text) && parseInt(text) <= LIMITS.sections;
  const areCounts =
    cells.length > 0 &&
    cells.filter(({ row }) => !/total/i.test(view.texts(row).join())).every(isCount) &&
    !repeatsCourses(cells);
  return areCounts ? { sections: section, isCountAssumed: true } : { section, isCountAssumed: false };
}

/** A column for each term, such as "Fall" or "Fall sections", with counts or ticks under it. */
export function findTermCounts(header: Header, taken: ReadonlySet<number | undefined>): Map<number, string> {
  const { labels } = header;
  const isCount = ({ text }: Cell): boolean => /^\d\d?$/.test(text) || yesOrNo(text) !== undefined;
  const counts = labels.flatMap((label, column): [number, string][] => {
    const term = textOf(label.replace(/#|[():]|\b((number|no\.?) )?(of )?sections?( in)?\b/gi, " "));
    const isTerm = !taken.has(column) && looksLikeTerm(term);
    const sample = isTerm ? sampleOf(header, column).filter(({ text }) => !isPlaceholder(text)) : [];
    return mostly(sample, isCount) ? [[column, term]] : [];
  });
  // Beside Term or Sections they count something else, such as students.
  const isSaid =
    counts.length < 2 ||
    labels.some((label, column) => namesExactly(label, "term", "sections") && !counts.some(([own]) => own === column));
  return new Map(isSaid ? [] : counts);
}
