import { randomUUID } from "node:crypto";
import { excelWorkbook } from "../../src/excel/excel-workbook";
import { DEFAULT_OPTIONS } from "../../src/model/options";
import { metricOf, weightOf } from "../../src/model/scores";
import { describeRun } from "../../src/report/run";
import { nextRunNumber } from "../../src/report/runs";
import { readInputs } from "../../src/workbook/read-inputs";
import { SimulatedWorkbook } from "../host/workbook/workbook";

/** Instructor i wants course i most, and the next course after that. */
export function ringWorkbook(size: number): SimulatedWorkbook {
  const numbers = [...Array(size).keys()];
  return new SimulatedWorkbook({
    Courses: [["Course code", "Type", "Sections"], ...numbers.map((i) => [`GEO ${100 + i}`, "FD_CDC", 1])],
    Preferences: [
      ["Name", "Category", "FD CDC"],
      ...numbers.flatMap((i) => [i, (i + 1) % size].map((c) => [`Lecturer ${i}`, 2, `GEO ${100 + c}`])),
    ],
  });
}

/** Reads a ring, and describes a run of two solutions: everybody's first choice, and everybody's second. */
export async function describeNextRun() {
  const { reading, sheets } = await readInputs(excelWorkbook);
  const { department } = reading;
  const solutions = [0, 1].map((shift) => {
    const solution = department.instructors.map((_, i) => new Map([[(i + shift) % department.courses.length, 2]]));
    const scores = { metric: metricOf(department, solution), weight: weightOf(department, solution) };
    return { rank: shift + 1, solution, proven: true, ...scores };
  });
  return describeRun({
    identity: { run: nextRunNumber(sheets), id: randomUUID() },
    inputs: { ...reading, department },
    options: DEFAULT_OPTIONS,
    result: { status: "optimal", solutions, problems: [] },
  });
}

export async function generate(): Promise<void> {
  await excelWorkbook.addSheets(await describeNextRun());
}

export function runSheets(run: number): string[] {
  return ["Solution 1", "Solution 2", "Summary", "Tables"].map((part) => `Run ${run} ${part}`);
}
