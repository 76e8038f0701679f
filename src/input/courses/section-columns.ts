import { LIMITS } from "../../model/limits";
import type { Cell } from "../cells/sheet-view";
import { isPlaceholder } from "../cells/text";
import { bareHeader, columnsNamed } from "../tables/fields";
import { type Header, sampleOf } from "../tables/table";
import { codeKey } from "./catalogue";
import { type CodeColumns, codeIn } from "./code-columns";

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
  const sections = columnsNamed(labels, "sections").find((column) => free(column) && !/combined/i.test(labels[column]));
  const section = code?.hasSection ? undefined : columnsNamed(labels, "section").find(free);
  const cellsOf = (column: number): Cell[] =>
    view
      .below(headerRow, column)
      .filter((cell) => !isPlaceholder(cell.text) && cell.text !== labels[column] && codeOf(cell) !== "");
  const codeOf = ({ row }: Cell): string => (code ? codeKey(codeIn(header, row, code).cell.text) : "");
  const repeatsCourses = (cells: readonly Cell[]): boolean => new Set(cells.map(codeOf)).size < cells.length;

  if (sections !== undefined) {
    const sample = sampleOf(header, sections);
    const isPadded = section === undefined && sample.length > 0 && sample.every(({ text }) => /^0\d|^\d{3}/.test(text));
    const areLabels =
      isPadded && (sample.every(({ text }) => /^0\d\d/.test(text)) || repeatsCourses(cellsOf(sections)));
    return areLabels ? { section: sections, isCountAssumed: false } : { sections, section, isCountAssumed: isPadded };
  }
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
