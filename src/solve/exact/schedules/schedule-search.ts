import { seededRandom } from "../../../model/random";
import { sameOfferings, type Solution } from "../../../model/solution";
import type { Worth } from "../../criteria/worth";
import type { Engine } from "../../engine/engine";
import type { Standings, Task } from "../../ranking/standings";
import type { Question } from "../stages/question";
import { Generation } from "./generation";
import { Lagrangian } from "./lagrangian";
import { loadStatesOf } from "./load-states";
import { type Branch, type Condition, Master, type Problem, Unsuited } from "./master";
import { Pricer } from "./pricer";
import { rootOf } from "./root";
import { NO_ESTIMATE, Tree } from "./tree";
import { warmUp } from "./warm-up";

/** Past this many states of one person's loads, pricing costs more than it saves. */
const MOST_STATES = 4000;
const MOST_NODES = 300;

export interface Answer {
  readonly best: Solution | null;
  readonly isProven: boolean;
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
    const pricer = new Pricer(department, options, states);
    return new ScheduleSearch(
      task,
      standings,
      master,
      new Lagrangian(department, master, pricer, engine.deadline, seededRandom(seed)),
    );
  }

  private constructor(
    private readonly task: Task,
    private readonly standings: Standings,
    private readonly master: Master,
    private readonly lagrangian: Lagrangian,
  ) {
    ({ root: this.root, rules: this.rules } = rootOf(task.department, task.options));
  }

  answer(question: Question): Answer {
    const { master, lagrangian, root } = this;
    const { department } = this.task;
    const { criterion, floors, enough, onCeiling } = question;
    const { step, sum } = criterion;
    const problem = this.problemOf(question);
    // No class is worth much more than the longest list, so slack at twice that is seldom a bargain.
    const slackPrice = 2 * (department.longestList + 2);
    const tree = new Tree(department, new Generation(master, lagrangian, problem, slackPrice), {
      least: Math.ceil(((floors.get(criterion) ?? -Infinity) - sum.constant) / step),
      enough: Math.floor((enough - sum.constant) / step),
      onSolution: (solution) => this.standings.offer(solution),
      onCeiling: (steps) => onCeiling?.(sum.constant + step * steps),
    });
    try {
      master.pose(problem);
      master.enter(root, slackPrice);
      const centre = this.warmed.has(sum.worth) ? NO_ESTIMATE : warmUp(master, lagrangian, problem, root);
      const isProven = tree.search(root, centre, MOST_NODES);
      if (tree.best) this.warmed.add(sum.worth);
      return { isProven, best: tree.best };
    } catch (error) {
      if (error instanceof Unsuited) return { isProven: false, best: tree.best };
      throw error;
    }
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
