import type { Department } from "../../model/department";
import type { Problem } from "../../model/problem";
import { halvesIn } from "../cells/loads";
import { type Cell, SheetView } from "../cells/sheet-view";
import { isPlaceholder, numberOf } from "../cells/text";
import { soleCourse } from "../courses/codes-in-cell";
import { indexesOf } from "../lookup";
import { namesExactly } from "../tables/fields";
import { isTotalLabel } from "../tables/table";
import type { Mention, SolutionForm } from "./mention";
import { incompleteRow } from "./messages";

/** Loads, with names down the side and codes along the top, or the other way round. */
export const loadMatrix: SolutionForm = (view, department, problems) =>
  uprightMatrix(view, department, problems) ?? uprightMatrix(new SheetView(view.grid, true), department, problems);

/** A row or column of sums and limits around the loads. */
function isMargin(label: string): boolean {
  return (
    isTotalLabel(label) ||
    /^(max|maximum|staffed|needed)$/i.test(label) ||
    namesExactly(label, "load", "maxLoad", "category", "sections", "type", "title")
  );
}

function uprightMatrix(view: SheetView, department: Department, problems: Problem[]): Mention[] | undefined {
  const { catalogue, directory } = indexesOf(department);
  const isPerson = ({ text }: Cell): boolean => directory.find(text) !== undefined;
  const names = [...view.filled.keys()].find((column) => view.sample(-1, column).some(isPerson));
  if (names === undefined) return undefined;
  const firstPerson = view.sample(-1, names).filter(isPerson)[0].row;
  const headersIn = (row: number): Cell[] =>
    view.rows[row]
      .map((_, column) => view.cell(row, column))
      .filter(({ column, text }) => column > names && text !== "");
  const headerRow = view
    .topRows()
    .find((row) => row < firstPerson && headersIn(row).some((cell) => soleCourse(cell, catalogue) !== undefined));
  if (headerRow === undefined) return undefined;
  return headersIn(headerRow)
    .filter((course) => soleCourse(course, catalogue) !== undefined || !isMargin(course.text))
    .flatMap((course) =>
      view.below(headerRow, course.column).flatMap((cell) => {
        const name = view.cell(cell.row, names);
        return isMargin(name.text) && !isPerson(name) ? [] : (mentionAt(cell, name, course, problems) ?? []);
      }),
    );
}

function mentionAt(cell: Cell, name: Cell, course: Cell, problems: Problem[]): Mention | undefined {
  if (isPlaceholder(cell.text) || numberOf(cell.text) === 0) return undefined;
  const halves = name.text === "" ? incompleteRow(name, "instructor") : halvesIn(cell);
  if (typeof halves === "number") return { name, course, halves, cell };
  if (halves) problems.push(halves);
  return undefined;
}
