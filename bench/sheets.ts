import { readDepartment } from "../src/input/read-department";
import { readSolution } from "../src/input/solutions/read-solution";
import { unitsOf } from "../src/model/amounts";
import { COURSE_TYPES, type Department } from "../src/model/department";
import type { CellValue, Grid } from "../src/model/grid";
import { DEFAULT_OPTIONS } from "../src/model/options";
import { metricOf } from "../src/model/scores";
import { toAssignments } from "../src/model/solution";
import { violations } from "../src/model/validity";
import { describeRun } from "../src/report/run";
import { generateDepartment, SHAPES } from "./generator";
import { printTable, timeSolve, type Verdict } from "./measure";

const WARM_UP_MS = 1000;
const MEASURE_MS = 3000;

function gridOf(name: string, rows: CellValue[][]): Grid {
  return { name, top: 0, left: 0, rows };
}

/** Of a generated department of half-sections, where each course is one class. */
function gridsOf({ courses, classes, instructors }: Department): Grid[] {
  const wishes = instructors.flatMap(({ name, maxLoad, places }) => {
    const lists = COURSE_TYPES.map((type) => [...places.keys()].filter((c) => classes[c].type === type));
    return lists[0].map((_, place) => [
      name,
      2 * unitsOf(maxLoad),
      ...lists.map((list) => courses[list[place]]?.code ?? ""),
    ]);
  });
  return [
    gridOf("Courses", [
      ["Course code", "Type", "Sections"],
      ...classes.map(({ course, type, sections }) => [courses[course].code, type, sections]),
    ]),
    gridOf("Preferences", [["Name", "Category", ...COURSE_TYPES], ...wishes]),
  ];
}

function processorMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** The mean over many runs, so that garbage collection counts and other programs do not. */
function meanMs(work: () => unknown, duration: number): number {
  const start = processorMs();
  let runs = 0;
  for (; processorMs() - start < duration; runs++) work();
  return (processorMs() - start) / runs;
}

async function timesAt(size: number): Promise<number[]> {
  const grids = gridsOf(generateDepartment(SHAPES[0], size, 1));
  const reading = readDepartment(grids);
  const department = reading.department!;
  const { result } = await timeSolve(department, {});
  const rows = toAssignments(department, result.solutions[0].solution).map(({ instructor, course, load }) => [
    instructor,
    course,
    load,
  ]);
  const score = (): unknown => {
    // A new grid each time, as after an edit: the reader remembers the last one.
    const list = gridOf("Solution", [["Instructor", "Course", "Load"], ...rows]);
    const solution = readSolution(list, department).solution!;
    return [metricOf(department, solution), violations(department, solution)];
  };
  const run = {
    identity: { run: 1, id: "bench" },
    inputs: { ...reading, department },
    options: DEFAULT_OPTIONS,
    result,
  };
  return [() => readDepartment(grids), score, () => describeRun(run)].map((work) => {
    meanMs(work, WARM_UP_MS);
    return meanMs(work, MEASURE_MS);
  });
}

export async function sheets(): Promise<Verdict[]> {
  const [small, large] = [await timesAt(100), await timesAt(1000)];
  const ratios = large.map((ms, at) => ms / small[at]);
  const jobs = ["Reading the input", "Scoring a solution sheet", "Describing five solutions and a summary"];
  const rows = jobs.map((job, at) => [job, ...[small[at], large[at], ratios[at]].map((value) => value.toFixed(1))]);
  printTable("Sheets, in processor time", ["Job", "100 instructors, ms", "1,000 instructors, ms", "Ratio"], rows);
  return [
    {
      measure: "Reading, scoring and describing at ten times the size",
      target: "at most 15 times",
      result: ratios.map((ratio) => ratio.toFixed(1)).join(", "),
      met: ratios.every((ratio) => ratio <= 15),
    },
  ];
}
