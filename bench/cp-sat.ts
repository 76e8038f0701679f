import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { csvText } from "../src/files/write/csv";
import { linear } from "../src/solve/integer-search/program";
import { type Instance, instanceOf } from "./instances";
import { buildCommandLine, COMMAND_LINE, geometricMean, printTable, seconds, type Verdict } from "./measure";
import { PlainModel } from "./plain-model";
import { sheetsOf } from "./year-sheets";

const PYTHON = process.env.ALLOT_PYTHON ?? "python3";
const GROUPS = {
  "with and without credits and preparations": ["minimums", "credits", "preparations", "everything"],
  "with every kind of wish": ["wishes", "wishes-credits"],
};
const SIZES = [12, 30];
const SEEDS = [1, 2];

/** `score` is null unless it was proven in time. */
interface Lap {
  readonly ms: number;
  readonly score: number | null;
}

function onCpSat({ department, options }: Instance): Lap {
  const { builder, stages } = new PlainModel(department, options);
  const input = JSON.stringify({
    ...builder,
    stages: stages.map((terms) => linear(terms)),
    seconds: options.timeLimit,
  });
  return JSON.parse(execFileSync(PYTHON, [path.join(__dirname, "cp-sat.py")], { input, encoding: "utf8" }));
}

/** The built command line, from starting Node to the printed answer. */
function onAllot({ department }: Instance, folder: string): Lap {
  const files = Object.entries(sheetsOf(department)).map(([name, rows]) => {
    fs.writeFileSync(path.join(folder, `${name}.csv`), csvText(rows));
    return path.join(folder, `${name}.csv`);
  });
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, [COMMAND_LINE, "solve", ...files, "--count", "1", "--json"], {
    encoding: "utf8",
  });
  const ms = performance.now() - start;
  const { status, solutions, problems } = JSON.parse(stdout);
  if (solutions.length === 0)
    throw new Error(problems.find(({ severity }: { severity: string }) => severity === "error").message);
  return { ms, score: status === "optimal" ? solutions[0].score : null };
}

export function againstCpSat(): Verdict[] {
  if (spawnSync(PYTHON, ["-c", "import ortools"]).status !== 0) {
    console.log("\nCP-SAT is skipped. Install conda-forge's ortools-python, and name its Python in ALLOT_PYTHON.");
    return [];
  }
  buildCommandLine();
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "allot-cp-sat-"));
  const race = (instance: Instance): Lap[] => {
    const [own, peer] = [onAllot(instance, folder), onCpSat(instance)];
    if (own.score !== null && peer.score !== null && own.score !== peer.score)
      throw new Error(`Allot and CP-SAT disagree on the optimum of ${instance.name}.`);
    return [own, peer];
  };
  try {
    return Object.entries(GROUPS).map(([group, shapes]) => {
      const races = shapes.map((shape) =>
        SIZES.map((size) => SEEDS.map((seed) => race(instanceOf(shape, size, seed)))),
      );
      const words = (both: readonly Lap[]): string =>
        both.map(({ ms, score }) => (score === null ? "limit" : seconds(ms))).join(" : ");
      const rows = races.map((row, at) => [shapes[at], ...row.map((cell) => cell.map(words).join(", "))]);
      printTable(`The first proven solution, Allot : CP-SAT, ${group}`, ["Shape", ...SIZES.map(String)], rows);
      const ratio = geometricMean(races.flat(2).map(([own, peer]) => own.ms / peer.ms));
      return {
        measure: `First proven at 12 and 30 people over CP-SAT's search, ${group}`,
        target: "no slower",
        result: `${ratio.toFixed(2)} of its time`,
        met: ratio <= 1,
      };
    });
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
