import type { Tactics } from "../src/solve/tactics";
import { instanceOf } from "./instances";
import { geometricMean, printTable, timeSolve, type Verdict } from "./measure";

const SECONDS = 10;
const TUNING_SEED = 101;

type Trial = readonly [name: string, without: Partial<Tactics>];

const GROUPS: readonly {
  name: string;
  departments: readonly (readonly [string, number])[];
  trials: readonly Trial[];
}[] = [
  {
    name: "pairs",
    departments: [
      ["mixed-odd", 100],
      ["many-sections", 100],
      ["groups-touching", 100],
      ["one-ranking", 30],
      ["minimums", 120],
      ["mixed-odd", 300],
    ],
    trials: (["pool", "narrowing", "parityCuts", "dives", "walks", "hope"] as const).map((name) => [
      name,
      { [name]: false },
    ]),
  },
  {
    name: "schedules",
    departments: [
      ["wishes", 30],
      ["wishes-credits", 12],
      ["credits", 30],
      ["everything", 12],
      ["everything", 60],
      ["credits", 120],
    ],
    trials: [
      ...(["annealing", "warmUp", "diving", "hope"] as const).map((name): Trial => [name, { [name]: false }]),
      ["listing", { mostListed: 0 }],
      ["schedules at all", { formulation: "pairs" }],
    ],
  },
];

/** How many times as long five solutions take with each tactic switched off. */
export async function tactics(): Promise<Verdict[]> {
  for (const { name, departments, trials } of GROUPS) {
    const instances = departments.map(([shape, size]) => instanceOf(shape, size, TUNING_SEED));
    const measure = async (without: Partial<Tactics>): Promise<{ ms: number; late: number }> => {
      const timings = [];
      for (const { department, options } of instances)
        timings.push(await timeSolve(department, { ...options, timeLimit: SECONDS }, { tactics: without }));
      return {
        ms: geometricMean(timings.map(({ ms }) => ms)),
        late: timings.filter(({ allProven }) => !allProven).length,
      };
    };
    // The first pass compiles the code.
    await measure({});
    const usual = await measure({});
    const rows = [["nothing", "1.0", usual.late]];
    for (const [trial, without] of trials) {
      const { ms, late } = await measure(without);
      rows.push([trial, (ms / usual.ms).toFixed(1), late]);
    }
    printTable(`Tactics on ${name}`, ["Without", "Times as long", "Runs at the limit"], rows);
  }
  return [];
}
