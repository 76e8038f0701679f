import type { Highs, Model, RowData } from "highs";
import { Deadline } from "../deadline";
import type { Linear, Program, Row } from "../integer-search/program";
import type { Backend, IntegerResult, Relaxed } from "./backend";
import { ColumnProgram } from "./columns";
import { sparse } from "./sparse";

function rowData(rows: readonly Row[], numCols: number): Omit<RowData, "count"> {
  return {
    lower: Float64Array.from(rows, (row) => row.lower),
    upper: Float64Array.from(rows, (row) => row.upper),
    matrix: { format: "csr", numRows: rows.length, numCols, ...sparse(rows) },
  };
}

function costs({ variables, coefficients }: Linear, count: number): Float64Array {
  const dense = new Float64Array(count);
  variables.forEach((variable, at) => (dense[variable] = coefficients[at]));
  return dense;
}

/** Keeps its last relaxation, so that the next one, which differs by a few rows or bounds, starts from its basis. */
export class HighsBackend implements Backend {
  private last?: { model: Model; program: Program };

  constructor(
    private readonly highs: Highs,
    private readonly presolve: "on" | "off",
  ) {}

  relax(program: Program, objective: Linear, seconds: number): Relaxed {
    const deadline = new Deadline(seconds);
    let model = this.modelOfRelaxation(program, objective);
    let status = this.run(model, seconds);
    // Now and then an inherited basis leaves highs stuck, which a fresh start cures.
    if (status === "unfinished" && deadline.secondsLeft > 0) {
      this.dispose();
      model = this.modelOfRelaxation(program, objective);
      status = this.run(model, deadline.secondsLeft);
    }
    if (status !== "optimal") return status === "none" ? null : "unfinished";
    const { colValue, rowDual } = model.getSolution();
    return { point: colValue, duals: rowDual };
  }

  maximise(program: Program, objective: Linear, seconds: number, enough: number = Infinity): IntegerResult {
    const model = this.create(program, objective, true);
    try {
      model.options.set({ mip_rel_gap: 0, presolve: this.presolve });
      if (enough < Infinity) model.options.set({ objective_target: Math.max(enough, -1e15) - 0.5 });
      const status = this.run(model, seconds);
      const hasPoint = model.info.get("primal_solution_status") === this.highs.constants.solutionStatus.feasible;
      return { point: hasPoint ? model.getSolution().colValue : null, finished: status !== "unfinished" };
    } finally {
      model.dispose();
    }
  }

  columnProgram(deadline: Deadline): ColumnProgram {
    return new ColumnProgram(this.highs, deadline);
  }

  /** Garbage collection does not free WebAssembly memory. */
  dispose(): void {
    this.last?.model.dispose();
    this.last = undefined;
  }

  private run(model: Model, seconds: number): "optimal" | "none" | "unfinished" {
    const { optimal, objectiveTarget, infeasible, unboundedOrInfeasible } = this.highs.constants.modelStatus;
    model.options.set({ time_limit: model.getRunTime() + seconds });
    // Unlike model.run, this does not throw when the solver fails.
    model.raw.run();
    const modelStatus = model.getModelStatus();
    if (modelStatus === optimal || modelStatus === objectiveTarget) return "optimal";
    // Every variable is bounded, so the second of these means infeasible too.
    return modelStatus === infeasible || modelStatus === unboundedOrInfeasible ? "none" : "unfinished";
  }

  private create(program: Program, objective: Linear, whole: boolean): Model {
    const numCols = program.lower.length;
    const { lower, upper, matrix } = rowData(program.rows, numCols);
    const model = this.highs.createModel();
    model.options.set({ output_flag: false });
    model.passModel({
      numCols,
      numRows: program.rows.length,
      sense: this.highs.constants.objectiveSense.maximize,
      colCost: costs(objective, numCols),
      colLower: program.lower,
      colUpper: program.upper,
      rowLower: lower,
      rowUpper: upper,
      matrix,
      integrality: whole ? new Int32Array(numCols).fill(this.highs.constants.variableType.integer) : undefined,
    });
    return model;
  }

  private modelOfRelaxation(program: Program, objective: Linear): Model {
    const count = program.lower.length;
    const held = this.last?.program.rows ?? [];
    let shared = 0;
    while (shared < held.length && held[shared] === program.rows[shared]) shared++;

    if (!this.last || this.last.program.lower.length !== count || 2 * shared < held.length) {
      this.dispose();
      this.last = { model: this.create(program, objective, false), program };
      return this.last.model;
    }
    const { model } = this.last;
    const columns = { kind: "range", from: 0, to: count - 1 } as const;
    if (shared < held.length) model.deleteRows({ kind: "range", from: shared, to: held.length - 1 });
    if (shared < program.rows.length) model.addRows(rowData(program.rows.slice(shared), count));
    model.changeColsBounds(columns, program.lower, program.upper);
    model.changeColsCost(columns, costs(objective, count));
    this.last.program = program;
    return model;
  }
}

let wasmAddress: string | undefined;
let loading: Promise<Highs> | undefined;

/** Says where a bundle has put highs.wasm. Node finds it without help. */
export function locateHighsWasm(url: string): void {
  wasmAddress = url;
}

/** `presolve` is for integer programs. It fails on a few of ours, and would save them little. */
export async function loadHighs(presolve: "on" | "off" = "off"): Promise<HighsBackend> {
  const address = wasmAddress;
  loading ??= import("highs").then((library) => library.default(address ? { locateFile: () => address } : {}));
  return new HighsBackend(await loading, presolve);
}

export function forgetHighs(): void {
  loading = undefined;
}
