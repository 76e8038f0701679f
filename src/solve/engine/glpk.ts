import type { GLPK, LP } from "glpk.js/node";
import type { Linear, Program } from "../integer-search/program";
import type { Backend } from "./backend";

type Limits = LP["subjectTo"][number]["bnds"];

/** glpk.js takes milliseconds as a 32-bit integer. */
const LONGEST_SECONDS = 1e6;

function limits(glpk: GLPK, lb: number, ub: number): Limits {
  if (lb === ub) return { type: glpk.GLP_FX, lb, ub };
  if (lb === -Infinity) return { type: glpk.GLP_UP, lb: 0, ub };
  if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub: 0 };
  return { type: glpk.GLP_DB, lb, ub };
}

function describe(glpk: GLPK, { lower, upper, rows }: Program, objective: Linear): LP {
  const names = lower.map((_, variable) => String(variable));
  const terms = ({ variables, coefficients }: Linear): LP["objective"]["vars"] =>
    variables.map((variable, at) => ({ name: names[variable], coef: coefficients[at] }));
  return {
    name: "allot",
    objective: { direction: glpk.GLP_MAX, name: "objective", vars: terms(objective) },
    subjectTo: rows.map((row, r) => ({ name: String(r), vars: terms(row), bnds: limits(glpk, row.lower, row.upper) })),
    bounds: names.map((name, variable) => ({ name, ...limits(glpk, lower[variable], upper[variable]) })),
  };
}

function backendOf(glpk: GLPK): Backend {
  const run = (lp: LP, seconds: number, presol: boolean): ReturnType<GLPK["solve"]>["result"] =>
    glpk.solve(lp, { msglev: glpk.GLP_MSG_OFF, presol, tmlim: Math.min(seconds, LONGEST_SECONDS) }).result;
  return {
    relax(program, objective, seconds) {
      // With its presolver on, glpk.js reports "no point" and "out of time" alike.
      const { status, vars, dual = {} } = run(describe(glpk, program, objective), seconds, false);
      if (status === glpk.GLP_NOFEAS) return null;
      if (status !== glpk.GLP_OPT) return "unfinished";
      return { point: program.lower.map((_, variable) => vars[variable]), duals: program.rows.map((_, r) => dual[r]) };
    },
    maximise(program, objective, seconds) {
      const generals = program.lower.map((_, variable) => String(variable));
      const { status, vars } = run({ ...describe(glpk, program, objective), generals }, seconds, true);
      const hasPoint = status === glpk.GLP_OPT || status === glpk.GLP_FEAS;
      return {
        point: hasPoint ? generals.map((name) => vars[name]) : null,
        finished: status === glpk.GLP_OPT || status === glpk.GLP_NOFEAS,
      };
    },
  };
}

let loading: Promise<Backend> | undefined;

export function loadGlpk(): Promise<Backend> {
  return (loading ??= import("glpk.js/node").then(async (library) => backendOf(await library.default())));
}

export function forgetGlpk(): void {
  loading = undefined;
}
