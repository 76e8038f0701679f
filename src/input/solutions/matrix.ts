import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import { halvesIn } from "../cells/numbers";
import { type Cell, SheetView } from "../cells/sheet-view";
import { isPlaceholder, numberOf } from "../cells/text";
import { soleEntry } from "../courses/codes-in-cell";
import { indexesOf } from "../lookup";
import { isNobody } from "../people/names";
import { namesExactly } from "../tables/fields";
import { skippedRow } from "../tables/messages";
import { isTotalLabel } from "../tables/table";
import { incompleteRow, isScoreLabel, type Mentions, type SolutionForm } from "./mention";

/** Loads, with names down the side and codes along the top, or the other way round. */
export const loadMatrix: SolutionForm = (view, department, problems) =>
  uprightMatrix(view, department, problems) ?? uprightMatrix(new SheetView(view.grid, true), department, problems);

/** A row or column of sums and limits around the loads. */
function isMargin(label: string): boolean {
  return (
    isTotalLabel(label) ||
    /^(min|minimum|max|maximum|staffed|needed|meets|days|time)$/i.test(label) ||
    namesExactly(label, "load", "maxLoad", "category", "sections", "type", "title", "credits", "countsAs")
  );
}

function uprightMatrix(view: SheetView, department: Department, problems: Problem[]): Mentions | undefined {
  const { catalogue, directory } = indexesOf(department);
  const isPerson = ({ text }: Cell): boolean => directory.find(text) !== undefined;
  const names = [...view.filled.keys()].find((column) => view.sample(-1, column).some(isPerson));
  if (names === undefined) return undefined;
  const firstPerson = view.sample(-1, names).filter(isPerson)[0].row;
  const headersIn = (row: number): Cell[] =>
    view.rows[row]
      .map((_, column) => view.cell(row, column))
      .filter(({ column, text }) => column > names && text !== "");
  const isClass = (cell: Cell): boolean => soleEntry(cell.text, catalogue) !== undefined;
  const above = view.topRows().filter((row) => row < firstPerson);
  const headerRow = above.find((row) => headersIn(row).some(isClass));
  if (headerRow === undefined) return undefined;
  const [termRow, sectionRow] = (["term", "section"] as const).map((heading) =>
    above.find(
      (row) =>
        row !== headerRow &&
        view
          .texts(row)
          .slice(0, names + 1)
          .some((text) => namesExactly(text, heading)),
    ),
  );
  const isScore = ({ text }: Cell): boolean => isScoreLabel(text, directory);
  problems.push(...view.below(headerRow, names).filter(isScore).map(skippedRow));
  const mentions = headersIn(headerRow)
    .filter((course) => isClass(course) || !(isMargin(course.text) || isScore(course)))
    .flatMap((course) => {
      const [term, section] = [termRow, sectionRow].map((row) =>
        row === undefined ? undefined : view.cell(row, course.column),
      );
      const asked = {
        course,
        term: term?.text || undefined,
        section: section?.text || undefined,
        cells: { course, term, section },
      };
      return view.below(headerRow, course.column).flatMap((cell) => {
        const name = view.cell(cell.row, names);
        const isAside =
          cell.row === termRow ||
          cell.row === sectionRow ||
          isNobody(name.text, directory) ||
          isScore(name) ||
          (isMargin(name.text) && !isPerson(name));
        const halves = isAside ? undefined : halvesAt(cell, name, problems);
        return halves ? [{ ...asked, name, halves, cell }] : [];
      });
    });
  return { mentions };
}

function halvesAt(cell: Cell, name: Cell, problems: Problem[]): number | undefined {
  if (isPlaceholder(cell.text) || numberOf(cell.text) === 0) return undefined;
  const halves = name.text === "" ? incompleteRow(name, "instructor") : halvesIn(cell);
  if (typeof halves === "object") problems.push(halves);
  return typeof halves === "number" ? halves : undefined;
}
