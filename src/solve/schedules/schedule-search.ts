import { seededRandom } from "../../model/random";
import { sameOfferings, type Solution } from "../../model/solution";
import type { Worth } from "../criteria/worth";
import type { Engine } from "../engine/engine";
import type { Standings, Task } from "../ranking/standings";
import { poolMisjudgesPreps } from "../pairs/formulate";
import type { Question } from "../exact/stages/question";
import { polish } from "../exact/swaps";
import { Diver } from "./diver";
import { Generation } from "./generation";
import { Lagrangian } from "./lagrangian";
import { chooseAmongListed } from "./listing";
import { loadStatesOf } from "./load-states";
import { type Branch, type Condition, Master, type Problem, type Schedule, Unsuited } from "./master";
import { Pricer } from "./pricer";
import { Quest } from "./quest";
import { rootOf } from "./root";
import { NO_ESTIMATE, Tree } from "./tree";
import { warmUp } from "./warm-up";

/** Past this many states of one person's loads, pricing costs more than it saves. */
const MOST_STATES = 4000;
const NODES = { beforeListing: 13, beforeEngine: 100 };

export interface Answer {
  readonly best: Solution | null;
  readonly isProven: boolean;
  /** The question's, or less where no solution is worth that much. */
  readonly enough: number;
}

/**
 * Searches with a column for each person's whole schedule. Credits, preparations and clashes all concern one person,
 * so this relaxation knows all about them. Schedules are kept from one question to the next.
 */
export class ScheduleSearch {
  private readonly root: Branch;
  private readonly rules: readonly Condition[];
  private readonly differences: Condition[] = [];
  private readonly warmed = new Set<Worth>();

  /** Null when the department's loads are too various for it. */
  static async open(task: Task, engine: Engine, standings: Standings): Promise<ScheduleSearch | null> {
    const { department, options, seed } = task;
    const states = loadStatesOf(department, MOST_STATES);
    if (!states) return null;
    const master = new Master(department, await engine.columnProgram());
    const pricer = new Pricer(department, options, states, engine.deadline);
    return new ScheduleSearch(
      task,
      engine,
      standings,
      master,
      new Lagrangian(department, master, pricer, engine.deadline, seededRandom(seed)),
    );
  }

  private constructor(
    private readonly task: Task,
    private readonly engine: Engine,
    private readonly standings: Standings,
    private readonly master: Master,
    private readonly lagrangian: Lagrangian,
  ) {
    ({ root: this.root, rules: this.rules } = rootOf(task.department, task.options));
  }

  async answer(question: Question): Promise<Answer> {
    const quest = new Quest(question, this.standings);
    try {
      await this.pursue(quest, question);
    } catch (error) {
      if (!(error instanceof Unsuited)) throw error;
    }
    return { best: quest.best, isProven: quest.isOver, enough: quest.valueAt(quest.ceiling) };
  }

  private async pursue(quest: Quest, question: Question): Promise<void> {
    const { master, lagrangian, root } = this;
    const { department, objective } = this.task;
    const { criterion, near } = question;
    const problem = this.problemOf(question);
    // No class is worth much more than the longest list, so slack at twice that is seldom a bargain.
    const slackPrice = 2 * (department.longestList + 2);
    master.pose(problem);
    master.enter(root, slackPrice);
    const generation = new Generation(master, lagrangian, problem, slackPrice);
    const diver = new Diver(department, master, generation, quest, root, seededRandom(this.task.seed));

    const centre = this.warmed.has(problem.objective) ? NO_ESTIMATE : warmUp(master, lagrangian, problem, root);
    const tree = new Tree(department, root, centre);
    tree.grow(generation, diver, quest, NODES.beforeListing);
    // Where loads are packed tightly, dives end in nothing, and the plan in hand may be far from the best.
    if (!quest.isOver && !quest.best && near && criterion === objective.score && this.standings.proven.length === 0)
      quest.adopt(polish(this.task, near, this.engine.deadline));
    if (!quest.isOver && Number.isFinite(quest.ceiling)) {
      master.enter(root, slackPrice);
      const within = (least: number, most: number): Schedule[] | null =>
        lagrangian.within(problem, root, tree.estimate, least, most);
      await chooseAmongListed(department, master, this.engine, quest, within);
    }
    tree.grow(generation, diver, quest, poolMisjudgesPreps(this.task) ? Infinity : NODES.beforeEngine);
    if (quest.best) this.warmed.add(problem.objective);
  }

  private problemOf({ criterion, floors }: Question): Problem {
    const { department, minDifference } = this.task;
    for (const earlier of this.standings.proven.slice(this.differences.length)) {
      const worth: Worth = { ofTeaching: (i, teaching) => -Number(sameOfferings(department, earlier[i], teaching)) };
      this.differences.push({ worth, least: minDifference - earlier.length, most: Infinity });
    }
    const conditions = [...this.rules, ...this.differences];
    const forbidden: Worth[] = [];
    for (const [other, floor] of floors) {
      const { sum, step } = other;
      const faults = other.faultsBelow?.(floor);
      if (faults) forbidden.push(faults);
      else if (sum && other !== criterion)
        conditions.push({ worth: sum.worth, least: Math.ceil((floor - sum.constant) / step), most: Infinity });
    }
    return { objective: criterion.sum.worth, conditions, forbidden };
  }
}
