import { LOAD_UNIT } from "../src/model/amounts";
import type { Department, Rule } from "../src/model/department";
import { DEFAULT_OPTIONS, type Options } from "../src/model/options";
import type { Solution } from "../src/model/solution";
import { whyNot } from "../src/solve/why";
import { SHAPES } from "./generator";
import { instancesOf } from "./instances";
import { geometricMean, printTable, timed, timeSolve, type Verdict } from "./measure";

interface Decision {
  readonly name: string;
  /** How many solutions the plain run beside it has. */
  readonly count: number;
  /** How many times as long as that it may take. */
  readonly allowed?: number;
  run(department: Department, best: Solution): Promise<unknown>;
}

/** Keeps one in ten of the best solution's assignments, and forbids another one in ten. */
function keptAndRefused(best: Solution): Rule[] {
  return best.flatMap((teaching, instructor): Rule[] => {
    const [course] = teaching.keys();
    return instructor % 5 === 0 ? [{ kind: instructor % 10 === 0 ? "must" : "never", instructor, course }] : [];
  });
}

/** Two rules that overload somebody, among the others. */
function withConflict(department: Department, best: Solution): Department {
  const instructor = department.instructors.findIndex(({ maxLoad }) => maxLoad === LOAD_UNIT / 2);
  const overload = [0, 1].map((course): Rule => ({ kind: "must", instructor, course }));
  return { ...department, rules: [...keptAndRefused(best), ...overload] };
}

function replan(department: Department, best: Solution, options: Partial<Options>): Promise<unknown> {
  const leaver = department.instructors.findIndex(({ maxLoad }) => maxLoad === LOAD_UNIT);
  const instructors = department.instructors.map((person, i) => (i === leaver ? { ...person, maxLoad: 0 } : person));
  return timeSolve({ ...department, instructors }, options, { from: { solution: best, lapsed: [] } });
}

function askWhyNot(department: Department, solution: Solution): Promise<unknown> {
  const course = [...department.instructors[0].places.keys()].find((wish) => !solution[0].has(wish))!;
  return whyNot(department, DEFAULT_OPTIONS, { instructor: 0, course, solution });
}

const DECISIONS: readonly Decision[] = [
  { name: "Rules", count: 5, run: (department, best) => timeSolve({ ...department, rules: keptAndRefused(best) }, {}) },
  { name: "A conflict explained", count: 5, run: (department, best) => timeSolve(withConflict(department, best), {}) },
  { name: "Fair", count: 5, run: (department) => timeSolve(department, { objective: "fair" }) },
  { name: "Fill electives", count: 5, run: (department) => timeSolve(department, { electives: "fill" }) },
  { name: "Why not?", count: 1, run: askWhyNot },
  { name: "Re-plan, one solution", count: 1, run: (department, best) => replan(department, best, { count: 1 }) },
  {
    name: "Re-plan, five, min-difference 1",
    count: 5,
    allowed: 10,
    run: (department, best) => replan(department, best, { minDifference: 1 }),
  },
  {
    name: "Re-plan, five, a tenth apart",
    count: 5,
    allowed: 10,
    run: (department, best) => replan(department, best, {}),
  },
];

export async function decisions(): Promise<Verdict[]> {
  const rows = DECISIONS.map(({ name }): (string | number)[] => [name]);
  const slow = new Set<string>();
  for (const size of [30, 100]) {
    const instances = instancesOf(SHAPES, size, 2);
    for (const [at, { name, count, allowed = 5, run }] of DECISIONS.entries()) {
      const times: { own: number; plain: number }[] = [];
      for (const { department } of instances) {
        const plain = await timeSolve(department, { count });
        times.push({
          plain: plain.ms,
          own: (await timed(() => run(department, plain.result.solutions[0].solution))).ms,
        });
      }
      const own = times.map((time) => time.own);
      const ratio = geometricMean(times.map((time) => time.own / time.plain));
      rows[at].push(geometricMean(own), Math.max(...own), ratio.toFixed(1));
      if (ratio > allowed) slow.add(name);
    }
  }
  const columns = [30, 100].flatMap((size) => [`${size}: ms`, "worst ms", "times a plain run"]);
  printTable("Decisions of the chair", ["Decision", ...columns], rows);
  return [
    {
      measure: "Each decision against a plain run, 30 and 100 instructors",
      target: "at most 5 times, or 10 for five re-plans",
      result: `${DECISIONS.length - slow.size} of ${DECISIONS.length}`,
      met: slow.size === 0,
    },
  ];
}
