import type { Highs, Model } from "highs";
import { type Deadline, TimeUp } from "../deadline";
import type { Linear } from "../integer-search/program";
import { sparse } from "./sparse";

export interface ColumnSolution {
  readonly value: number;
  readonly point: Float64Array;
  readonly duals: Float64Array;
  readonly reducedCosts: Float64Array;
}

/** A linear program on highs that grows by columns and rows, and starts each maximisation from the last. */
export class ColumnProgram {
  private readonly model: Model;
  private rowCount = 0;
  private columnCount = 0;

  constructor(
    private readonly highs: Highs,
    private readonly deadline: Deadline,
  ) {
    this.model = highs.createModel();
    this.model.options.set({ output_flag: false, presolve: "off", simplex_strategy: 0 });
    this.model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
  }

  /** Each row lists columns. It has no limits until it is given some. */
  addRows(rows: readonly Linear[]): void {
    const [lower, upper] = [-Infinity, Infinity].map((limit) => new Float64Array(rows.length).fill(limit));
    const matrix = { format: "csr", numRows: rows.length, numCols: this.columnCount, ...sparse(rows) } as const;
    this.model.addRows({ lower, upper, matrix });
    this.rowCount += rows.length;
  }

  /** Each column lists rows. It may be anything from 0 up. */
  addColumns(columns: readonly Linear[], cost: readonly number[]): void {
    const [lower, upper] = [0, Infinity].map((limit) => new Float64Array(columns.length).fill(limit));
    const matrix = { format: "csc", numRows: this.rowCount, numCols: columns.length, ...sparse(columns) } as const;
    this.model.addCols({ cost: Float64Array.from(cost), lower, upper, matrix });
    this.columnCount += columns.length;
  }

  deleteColumns(indices: readonly number[]): void {
    this.model.deleteCols({ kind: "set", indices: Int32Array.from(indices) });
    this.columnCount -= indices.length;
  }

  limitRows(lower: readonly number[], upper: readonly number[]): void {
    this.model.changeRowsBounds({ kind: "range", from: 0, to: this.rowCount - 1 }, lower, upper);
  }

  /** Sets every column's cost, and whether it may be used. */
  setColumns(cost: readonly number[], isOpen: readonly boolean[]): void {
    const all = { kind: "range", from: 0, to: this.columnCount - 1 } as const;
    const upper = Float64Array.from(isOpen, (open) => (open ? Infinity : 0));
    this.model.changeColsCost(all, cost);
    this.model.changeColsBounds(all, new Float64Array(this.columnCount), upper);
  }

  /** The program must have a best point. Null means that highs failed to find it, with time to spare. */
  maximise(): ColumnSolution | null {
    for (let tries = 0; tries < 2; tries++) {
      this.deadline.check();
      this.model.options.set({ time_limit: this.model.getRunTime() + this.deadline.secondsLeft });
      this.model.raw.run();
      if (this.model.getModelStatus() === this.highs.constants.modelStatus.optimal) {
        const { colValue, colDual, rowDual } = this.model.getSolution();
        return { value: this.model.getObjectiveValue(), point: colValue, duals: rowDual, reducedCosts: colDual };
      }
      // Now and then an inherited basis leaves highs stuck, which a fresh start cures.
      this.model.clearSolver();
    }
    if (this.deadline.secondsLeft === 0) throw new TimeUp();
    return null;
  }

  dispose(): void {
    this.model.dispose();
  }
}
