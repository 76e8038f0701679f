import { isElective } from "../../model/department";
import { type Random, seededRandom } from "../../model/random";
import type { Solution, Teaching } from "../../model/solution";
import type { Criterion } from "../criteria/criterion";
import { SolverFault } from "../deadline";
import type { Engine } from "../engine/engine";
import { linear, type Point, ProgramBuilder, rowOf, type Term, valueAt } from "../integer-search/program";
import type { Improver } from "../local-search/improver";
import type { Tables } from "../incremental/tables";
import type { Standings, Subproblem } from "../ranking/standings";
import { sharesOf } from "../shares";
import { TOLERANCE } from "../tolerances";
import { branchesOf, settling } from "./branching";
import { ColumnGeneration, type DualBound, NO_BOUND, type Relaxed } from "./column-generation";
import { type Branch, Master, type MasterSolution, type Schedule } from "./master";
import { Pricer } from "./pricer";

const NODES_BETWEEN_DIVES = 12;
/** Where no solution is left, listing further down would never end. */
const MOST_LISTINGS = 8;
/** Part of the best solution is planned again until that fails so often in a row. */
const REPLANNING = { patience: 4, leastFreed: 4, shareFreed: 0.25 };
/** Also free a few satisfied people, or the neighbourhood is too small. */
const FREEING_OF_THE_SATISFIED = 0.5;

interface Leaf {
  readonly branch: Branch;
  /** Its parent's bound, or for the root its own relaxation. */
  readonly estimate: Relaxed;
}

/** What a search needs of a subproblem. */
type Question = Pick<
  Subproblem,
  "criterion" | "floors" | "least" | "ceiling" | "isClosed" | "incumbent" | "lowerCeiling" | "ruleOutAbove"
>;

/**
 * Branch and price, with a column for each person's whole schedule. Credits, preparations, clashes and wishes about the
 * week all concern one person, so this relaxation knows all about them. Schedules are kept between subproblems.
 */
export class ScheduleSearch {
  private readonly root: Branch;
  private readonly random: Random;
  private readonly warmed = new Set<Criterion>();
  private master!: Master;
  private generation!: ColumnGeneration;
  private subproblem!: Subproblem;
  private question!: Question;
  /** A solution to go on from. It may be one step too poor. */
  private nearest?: Solution;

  /** Null when the department's loads are too various for it. */
  static of(tables: Tables, engine: Engine, standings: Standings, improver: Improver): ScheduleSearch | null {
    const pricer = new Pricer(tables, engine.deadline);
    return pricer.isPractical ? new ScheduleSearch(tables, engine, standings, improver, pricer) : null;
  }

  private constructor(
    private readonly tables: Tables,
    private readonly engine: Engine,
    private readonly standings: Standings,
    private readonly improver: Improver,
    private readonly pricer: Pricer,
  ) {
    const { department, options, seed } = tables.task;
    this.random = seededRandom(seed);
    this.root = {
      people: department.instructors.map(() => ({ requirements: [], most: new Map() })),
      staffed: department.classes.map((taught) => ({
        least: isElective(taught) || options.allowUnstaffed ? 0 : sharesOf(taught),
        most: sharesOf(taught),
      })),
    };
  }

  /** Closes the subproblem, unless it `mayGiveUp` and the tree grows large. */
  async solve(subproblem: Subproblem, mayGiveUp: boolean): Promise<void> {
    const { tables, engine } = this;
    this.subproblem = subproblem;
    this.master ??= new Master(tables, await engine.columnProgram());
    this.generation ??= new ColumnGeneration(tables, this.master, this.pricer, engine.deadline, (work) =>
      this.improver.spend(this.subproblem, work),
    );
    if (!subproblem.criterion.isWorstOff) return this.answer(subproblem, mayGiveUp);

    // No sum over people gives the worst off, so this asks again and again whether everybody can do so well.
    const { step } = subproblem.criterion;
    while (!subproblem.isClosed) {
      const least = Math.max(
        subproblem.least,
        -Math.max(...this.root.people.map((_, i) => subproblem.criterion.wantedLoad!(i))),
      );
      if (least > subproblem.ceiling) return subproblem.lowerCeiling(-Infinity);
      const level = step * Math.ceil((least + subproblem.ceiling) / (2 * step));
      const question = anyReaching(subproblem, level, tables.task.objective.score);
      await this.answer(question, mayGiveUp);
      if (!question.isClosed) return;
    }
  }

  private async answer(question: Question, mayGiveUp: boolean): Promise<void> {
    const { master, generation, root } = this;
    const { tactics } = this.tables.task;
    this.question = question;
    this.nearest = undefined;
    master.pose(question, this.standings.proven);
    master.add(schedulesOf(question.incumbent ?? []));
    generation.enter(root);
    const warm = tactics.warmUp && !this.warmed.has(question.criterion) ? generation.warmUp(root) : NO_BOUND;
    this.lowerCeiling(warm.bound);
    if (question.isClosed) return;
    this.warmed.add(question.criterion);

    const relaxed = generation.relax(root, this.least, warm, false);
    this.lowerCeiling(relaxed.bound);
    const leaves = [{ branch: root, estimate: relaxed }];
    this.grow(leaves, tactics.nodesBeforeListing);
    if (!question.isClosed) await this.chooseAmongListed(relaxed);
    this.grow(leaves, mayGiveUp ? tactics.nodesBeforePairs : Infinity);
  }

  /** The least value of interest, in steps. */
  private readonly least = (): number =>
    this.question.isClosed ? Infinity : this.question.least / this.question.criterion.step;

  private lowerCeiling(bound: number): void {
    this.question.lowerCeiling(this.question.criterion.step * Math.floor(bound + TOLERANCE));
  }

  /** Goes on until the question is closed, or for so many nodes. */
  private grow(leaves: Leaf[], nodes: number): void {
    const { question } = this;
    const { step } = question.criterion;
    const levelOf = ({ estimate }: Leaf): number =>
      Math.min(question.ceiling, step * Math.floor(estimate.bound + TOLERANCE));
    for (let node = 0; !question.isClosed; node++) {
      // The newest of the leaves with the highest bound.
      const at = leaves.reduce((top, leaf, other) => (levelOf(leaf) >= levelOf(leaves[top]) ? other : top), 0);
      question.ruleOutAbove(leaves.length > 0 ? levelOf(leaves[at]) : -Infinity);
      if (question.isClosed || node >= nodes) return;
      const [{ branch, estimate }] = leaves.splice(at, 1);
      const relaxed = estimate.mix ? estimate : this.generation.relax(branch, this.least, estimate, false);
      leaves.push(...this.expand(branch, relaxed, node % NODES_BETWEEN_DIVES === 0));
    }
  }

  private expand(branch: Branch, { mix, ...estimate }: Relaxed, dives: boolean): Leaf[] {
    const { department, tactics } = this.tables.task;
    if (!mix) return [];
    const parts = branchesOf(department, branch, mix);
    if (parts.length === 0) this.accept(mix);
    else if (dives && tactics.diving) this.explore(branch, { ...estimate, mix });
    return parts.reverse().map((part) => ({ branch: part, estimate }));
  }

  /** Takes a mix of one schedule a person. */
  private accept({ weights, value }: Pick<MasterSolution, "weights" | "value">): void {
    const solution: Teaching[] = [];
    for (const [{ instructor, teaching }, weight] of weights) if (weight > 0.5) solution[instructor] = teaching;
    this.nearest = solution;
    this.standings.offer(solution);
    if (this.least() <= Math.round(value)) throw new SolverFault("a solution is worth less than its schedules");
  }

  /** Dives from a leaf, and then plans some of the best solution's people again while that helps. It proves nothing. */
  private explore(branch: Branch, relaxed: Required<Relaxed>): void {
    const { question, master } = this;
    const { department } = this.tables.task;
    this.dive(branch, relaxed, this.least());
    for (let failures = 0; failures < REPLANNING.patience && !question.isClosed && question.incumbent; failures++) {
      const least = this.least();
      const isTied =
        this.nearest && question.criterion.valueOf(this.nearest) === question.criterion.valueOf(question.incumbent);
      const solution = isTied ? this.nearest! : question.incumbent;
      // The worse somebody's teaching is at these prices, the likelier they are to be planned again.
      const unrest = schedulesOf(solution).map(
        (own) => (FREEING_OF_THE_SATISFIED - master.reducedCostOf(own, relaxed.mix.duals)) * this.random(),
      );
      const calmestFirst = [...solution.entries()].sort(([a], [b]) => unrest[a] - unrest[b]);
      const freed = Math.ceil(REPLANNING.leastFreed + REPLANNING.shareFreed * solution.length);
      const part = settling(department, this.root, new Map(calmestFirst.slice(0, -freed)));
      master.add(schedulesOf(solution));
      // A tie is a fresh place to go on from.
      this.dive(
        part,
        this.generation.relax(part, () => least - 1, relaxed, true),
        least - 1,
      );
      if (this.least() > least) failures = -1;
    }
  }

  /** Settles those whose schedule is whole and the one who is nearest to it, prices the rest again, and so on. */
  private dive(branch: Branch, relaxed: Relaxed, least: number): void {
    const { department } = this.tables.task;
    for (let { mix } = relaxed; mix && mix.value > least - 1 && !this.question.isClosed; { mix } = relaxed) {
      const [likelier] = branchesOf(department, branch, mix);
      if (!likelier) return this.accept(mix);
      const open = mix.weights
        .filter(([{ instructor }]) => !branch.people[instructor].fixed)
        .sort(([, a], [, b]) => b - a);
      const whole = open.filter(([, weight]) => weight > 1 - TOLERANCE).length;
      if (whole === open.length) branch = likelier;
      branch = settling(
        department,
        branch,
        new Map(open.slice(0, whole + 1).map(([{ instructor, teaching }]) => [instructor, teaching])),
      );
      relaxed = this.generation.relax(branch, () => least, relaxed, true);
    }
  }

  /**
   * Close to the bound, few schedules are cheap enough to be in any solution. This lists them all, further down each
   * time while they are few, and the engine chooses among them. Its cuts close gaps of parity, which branching is slow to.
   */
  private async chooseAmongListed(rootBound: DualBound): Promise<void> {
    const { question, master, generation, root } = this;
    const { step } = question.criterion;
    generation.enter(root);
    for (let round = 0, depth = 0; round < MOST_LISTINGS && !question.isClosed; round++, depth++) {
      const ceiling = question.ceiling / step;
      const level = Math.max(this.least(), ceiling - depth);
      const schedules = generation.within(root, rootBound, level, this.tables.task.tactics.mostListed);
      if (!schedules && level === ceiling) return;
      if (!schedules) {
        depth = -1;
        continue;
      }

      const program = this.programOver(schedules);
      const objective = linear(schedules.map((schedule, chosen) => [chosen, master.costOf(schedule)]));
      // A solution just under the level is the best too, if there is none at it.
      program.rows.push(rowOf(objective, Math.max(this.least(), level - 1), Infinity));
      const accept = (point: Point): void =>
        this.accept({
          value: valueAt(objective, point),
          weights: schedules.map((schedule, chosen) => [schedule, point[chosen]]),
        });
      const point = await this.engine.maximise(program, objective, accept, ceiling);
      if (point) accept(point);
      question.ruleOutAbove(step * (level - 1));
    }
  }

  /** The master's rows over some schedules, each of which is a 0-or-1 variable. */
  private programOver(schedules: readonly Schedule[]): ProgramBuilder {
    const { master } = this;
    const { classes } = this.tables.task.department;
    const builder = new ProgramBuilder();
    const rows = master.limits.map((): Term[] => []);
    for (const schedule of schedules) {
      const chosen = builder.variable(0, 1);
      const { variables, coefficients } = master.entriesOf(schedule);
      variables.forEach((row, at) => rows[row].push([chosen, coefficients[at]]));
    }
    master.limits.forEach(({ least, most }, row) => {
      const isAllOrNothing = row < classes.length && isElective(classes[row]) && most > 1;
      if (isAllOrNothing) builder.equal([...rows[row], [builder.variable(0, 1), -most]], 0);
      else if (least > -Infinity || most < Infinity) builder.rows.push(rowOf(linear(rows[row]), least, most));
    });
    return builder;
  }
}

function schedulesOf(solution: Solution): Schedule[] {
  return solution.map((teaching, instructor) => ({ instructor, teaching }));
}

/** Asks for any solution in which everybody reaches `level` by the subproblem's criterion. The score leads the search. */
function anyReaching(subproblem: Subproblem, level: number, score: Criterion): Question {
  const least = subproblem.floors.get(score)!;
  let { ceiling } = score;
  const lowerCeiling = (claimed: number): void => {
    ceiling = Math.min(ceiling, claimed);
    if (ceiling < least) subproblem.lowerCeiling(level - subproblem.criterion.step);
  };
  const isOpen = (): boolean => subproblem.least <= level && level <= subproblem.ceiling;
  return {
    criterion: score,
    floors: new Map(subproblem.floors).set(subproblem.criterion, level),
    incumbent: undefined,
    ...{ least, lowerCeiling, ruleOutAbove: (claimed) => isOpen() && lowerCeiling(claimed) },
    get ceiling() {
      return ceiling;
    },
    get isClosed() {
      return !isOpen();
    },
  };
}
