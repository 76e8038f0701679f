import type { Backend } from "../../solve/engine/backend";
import { loadGlpk } from "../../solve/engine/glpk";
import { loadHighs } from "../../solve/engine/highs";
import { reasonOf } from "../reason";
import type { ProbeAnswer } from "./messages";

const ENGINES = { glpk: loadGlpk, highs: loadHighs } as const;
const SECONDS = 5;

/** The most of 5x + 4y with 6x + 4y ≤ 24 and x + 2y ≤ 6. In whole numbers that is (4, 0); otherwise (3, 1.5). */
function solveTinyProgram(backend: Backend): void {
  const variables = [0, 1];
  const rows = [
    { variables, coefficients: [6, 4], lower: -Infinity, upper: 24 },
    { variables, coefficients: [1, 2], lower: -Infinity, upper: 6 },
  ];
  const program = { lower: [0, 0], upper: [10, 10], rows };
  const { point } = backend.maximise(program, { variables, coefficients: [5, 4] }, SECONDS);
  const [x, y] = Array.from(point ?? [], Math.round);
  if (x !== 4 || y !== 0) throw new Error("It gave a wrong answer.");
}

/** Loads each engine and has it solve a program whose answer is known. */
export async function probeEngines(): Promise<ProbeAnswer> {
  const engines: ProbeAnswer["engines"][number][] = [];
  for (const name of ["glpk", "highs"] as const) {
    try {
      solveTinyProgram(await ENGINES[name]());
      engines.push({ name });
    } catch (error) {
      engines.push({ name, error: reasonOf(error) });
    }
  }
  return { engines };
}
