import { typeWords } from "../../input/courses/course-type";
import { type Department, isElective, listedCourses } from "../../model/department";
import { cellAddress } from "../../model/grid";
import { halvesTaught, type Solution, staffing } from "../../model/solution";
import { type Block, columnAt, dressing, styled, tableBlock, textBlock } from "../block";
import { areaAt, type Cell, type Formula } from "../sheet";
import { THEME } from "../theme";
import { courseColumns, nameWidth } from "./columns";
import type { ListSums } from "./formulas";
import { COLUMN, ROW } from "./layout";

/** The words for a total that is nothing, is part of its limit, or meets it. */
interface StatusWords {
  /** Absent when nothing is just a larger shortfall. */
  readonly none?: string;
  readonly under: string;
  readonly met: string;
}

const OVER = "Over by ";
const SHORT = "Short by ";
const IDLE = "Teaches nothing";

/** Each instructor's load against their maximum. */
export function loadBlocks(department: Department, solution: Solution, sums: ListSums): Block[] {
  const rows = department.instructors.map(({ name, category }, i): Cell[] => {
    const formula = sums.ofInstructor(cellAddress(ROW.first + i, COLUMN.loads));
    const words = { none: IDLE, under: "Room for ", met: category === 0 ? "On leave" : "Full" };
    const total = { formula, value: halvesTaught(solution[i]) / 2 };
    return [name, ...totalCells(ROW.first + i, COLUMN.loads + 1, total, category / 2, words)];
  });
  const columns = [
    { header: "Name", width: nameWidth(department) },
    { header: "Teaches", width: 10 },
    { header: "Maximum", width: 11 },
    { header: "Status", width: 16 },
  ];
  return [
    textBlock(ROW.heading, COLUMN.loads, "Loads now, against the maximums as generated", THEME.heading),
    tableBlock(ROW.header, COLUMN.loads, columns, rows),
    totalDressing(COLUMN.loads, COLUMN.loads + 1, rows.length),
  ];
}

/** Each course's staff against its sections, which also shows the electives that run. */
export function courseBlocks(department: Department, solution: Solution, sums: ListSums): Block[] {
  const [staffed, wanted] = [staffing(department, solution), listedCourses(department)];
  const rows = department.courses.map((course, c): Cell[] => {
    const total = { formula: sums.ofCourse(cellAddress(ROW.first + c, COLUMN.courses)), value: staffed[c] / 2 };
    const none = wanted.has(c) ? "Wanted, not run" : "Not run";
    const words = { none: isElective(course) ? none : undefined, under: SHORT, met: "Runs" };
    const totals = totalCells(ROW.first + c, COLUMN.courses + 3, total, course.sections, words);
    return [course.code, course.title ?? null, typeWords(course.type), ...totals];
  });
  const { code, title } = courseColumns(department);
  const numbers = ["Kind", "Staffed", "Needs"].map((header) => ({ header, width: 9 }));
  return [
    textBlock(ROW.heading, COLUMN.courses, "Staffing now, against the sections as generated", THEME.heading),
    tableBlock(ROW.header, COLUMN.courses, [code, title, ...numbers, { header: "Status", width: 17 }], rows),
    totalDressing(COLUMN.courses, COLUMN.courses + 3, rows.length),
  ];
}

/** A total, its limit, and how they compare, from a sheet position. */
function totalCells(row: number, column: number, total: Formula, limit: number, words: StatusWords): Cell[] {
  const [have, most] = [cellAddress(row, column), cellAddress(row, column + 1)];
  const under = `"${words.under}"&(${most}-${have})`;
  const below = words.none ? `IF(${have}=0,"${words.none}",${under})` : under;
  // Joining makes one flat string. A template would keep every piece, and a large run holds thousands of these.
  const formula = [
    `=IF(${have}>${most}`,
    `"${OVER}"&(${have}-${most})`,
    `IF(${have}=${most}`,
    `"${words.met}"`,
    `${below}))`,
  ].join();
  return [total, limit, { formula, value: statusOf(Number(total.value), limit, words) }];
}

function statusOf(total: number, limit: number, { none, under, met }: StatusWords): string {
  if (total > limit) return OVER + (total - limit);
  if (total === limit) return met;
  return total === 0 && none ? none : under + (limit - total);
}

function totalDressing(left: number, totalColumn: number, height: number): Block {
  const status = cellAddress(ROW.first, totalColumn + 2);
  const faults = [OVER, SHORT, IDLE].map((words) => `LEFT(${status},${words.length})="${words}"`);
  return dressing({
    columns: [columnAt(left - 1, 3)],
    styles: [styled(areaAt(ROW.header, totalColumn, height + 1, 2), THEME.centred)],
    highlights: [
      { area: areaAt(ROW.first, totalColumn + 2, height), formula: `=OR(${faults.join(",")})`, style: THEME.broken },
    ],
  });
}
