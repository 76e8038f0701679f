import { type Deadline, EngineFailure } from "../deadline";
import type { Linear, Point, Program } from "../integer-search/program";
import type { Backend, Relaxed, RelaxedResult } from "./backend";
import { compact } from "../integer-search/compact";
import type { ColumnProgram } from "./columns";
import { forgetGlpk, loadGlpk } from "./glpk";
import { forgetHighs, type HighsBackend, loadHighs } from "./highs";

/** Past this many variables highs is the faster on relaxations, because it starts each from the last. Once loaded, it stays. */
const GLPK_RELAXATION_LIMIT = 1000;
/** glpk.js branches without cuts, so past this many free variables it can stall where highs does not. */
const GLPK_INTEGER_LIMIT = 60;

/** An engine that stops with time to spare has met numerical trouble, which the other is unlikely to share. */
async function firstToFinish<T>(
  deadline: Deadline,
  attempts: readonly (() => Promise<T | "unfinished">)[],
): Promise<T> {
  for (const attempt of attempts) {
    const result = await attempt();
    if (result !== "unfinished") return result;
  }
  deadline.check();
  throw new EngineFailure("both engines met numerical trouble");
}

/**
 * Maximises with glpk.js, or with highs where that is clearly faster. The choice rests on size and never on
 * time, so that every machine draws the same ties. Both methods throw `TimeUp` once the deadline has passed.
 */
export class Engine {
  private highs?: HighsBackend;

  private readonly columnPrograms: ColumnProgram[] = [];

  constructor(readonly deadline: Deadline) {}

  /** Null means that the relaxation has no point. */
  async relax(program: Program, objective: Linear): Promise<RelaxedResult | null> {
    const onHighs = async (): Promise<Relaxed> =>
      (await this.loadedHighs()).relax(program, objective, this.secondsLeft());
    const onGlpk = (): Promise<Relaxed> => this.relaxCore(program, objective);
    return firstToFinish(
      this.deadline,
      this.highs || program.lower.length > GLPK_RELAXATION_LIMIT ? [onHighs, onGlpk] : [onGlpk, onHighs],
    );
  }

  /** The best integer point, or null if there is none. One worth `enough` will do. If time runs out, `onUnproven` gets the best so far. */
  async maximise(
    program: Program,
    objective: Linear,
    onUnproven?: (point: Point) => void,
    enough: number = Infinity,
  ): Promise<Point | null> {
    const core = compact(program, objective);
    if (!core) return null;
    if (core.program.rows.length === 0) return core.expand(core.unconstrainedBest);

    const on = (load: () => Promise<Backend>) => async (): Promise<Point | null | "unfinished"> => {
      const { point, finished } = (await load()).maximise(
        core.program,
        core.objective,
        this.secondsLeft(),
        enough - core.constant,
      );
      const whole = point && core.expand(Array.from(point, Math.round));
      if (whole && !finished) onUnproven?.(whole);
      return finished ? whole : "unfinished";
    };
    const [onHighs, onGlpk] = [on(() => this.loadedHighs()), on(loadGlpk)];
    return firstToFinish(
      this.deadline,
      core.program.lower.length > GLPK_INTEGER_LIMIT ? [onHighs, onGlpk] : [onGlpk, onHighs],
    );
  }

  /** An empty program, which lasts as long as the engine. Only highs can grow one without starting afresh. */
  async columnProgram(): Promise<ColumnProgram> {
    const program = (await this.loadedHighs()).columnProgram(this.deadline);
    this.columnPrograms.push(program);
    return program;
  }

  dispose(): void {
    for (const program of this.columnPrograms) program.dispose();
    this.highs?.dispose();
  }

  /** glpk.js starts afresh each time, so it is given no more than is still open. */
  private async relaxCore(program: Program, objective: Linear): Promise<Relaxed> {
    const core = compact(program, objective);
    if (!core) return null;
    const result =
      core.program.rows.length === 0
        ? { point: core.unconstrainedBest, duals: [] }
        : (await loadGlpk()).relax(core.program, core.objective, this.secondsLeft());
    if (!result || result === "unfinished") return result;
    return { point: core.expand(result.point), duals: core.expandDuals(result.duals) };
  }

  private async loadedHighs(): Promise<HighsBackend> {
    return (this.highs ??= await loadHighs());
  }

  private secondsLeft(): number {
    this.deadline.check();
    return this.deadline.secondsLeft;
  }
}

export async function withEngine<T>(deadline: Deadline, work: (engine: Engine) => Promise<T>): Promise<T> {
  const engine = new Engine(deadline);
  let isAlive = true;
  try {
    return await work(engine);
  } catch (error) {
    // WebAssembly that runs out of memory aborts, and cannot be used again.
    isAlive = (error as Error | undefined)?.name !== "RuntimeError";
    if (isAlive) throw error;
    forgetHighs();
    forgetGlpk();
    throw new EngineFailure("an engine ran out of memory");
  } finally {
    if (isAlive) engine.dispose();
  }
}
