import { type Department, isElective } from "../../model/department";
import type { Engine } from "../engine/engine";
import { linear, type Point, ProgramBuilder, rowOf, type Term, valueAt } from "../integer-search/program";
import type { Master, Schedule } from "./master";
import type { Quest } from "./quest";

const MOST_LISTED = 2000;
/** Where no solution is left, going further down would never end. */
const MOST_ROUNDS = 8;

/** The master's rows over some schedules, each of which is a 0-or-1 variable. */
function programOver({ classes }: Department, master: Master, schedules: readonly Schedule[]): ProgramBuilder {
  const builder = new ProgramBuilder();
  const rows = master.limits.map((): Term[] => []);
  for (const schedule of schedules) {
    const chosen = builder.variable(0, 1);
    const { variables, coefficients } = master.entriesOf(schedule);
    variables.forEach((row, at) => rows[row].push([chosen, coefficients[at]]));
  }
  master.limits.forEach(({ least, most }, row) => {
    const isAllOrNothing = row < classes.length && isElective(classes[row]) && most > 1;
    if (isAllOrNothing) builder.equal([...rows[row], [builder.variable(Number(least > 0), 1), -most]], 0);
    else if (least > -Infinity) builder.rows.push(rowOf(linear(rows[row]), least, most));
  });
  return builder;
}

/**
 * Close to the bound, few schedules are cheap enough to be in any solution. This lists them all, further down each
 * time while they are few, and the engine chooses among them. Its cuts close gaps of parity, which branching is slow to.
 */
export async function chooseAmongListed(
  department: Department,
  master: Master,
  engine: Engine,
  quest: Quest,
  within: (least: number, most: number) => Schedule[] | null,
): Promise<void> {
  for (let round = 0, depth = 0; round < MOST_ROUNDS && !quest.isOver; round++, depth++) {
    const level = Math.max(quest.least, quest.ceiling - depth);
    const schedules = within(level, MOST_LISTED);
    if (!schedules && level === quest.ceiling) return;
    if (!schedules) {
      depth = -1;
      continue;
    }

    const program = programOver(department, master, schedules);
    const objective = linear(schedules.map((schedule, chosen) => [chosen, master.costOf(schedule)]));
    // A solution just under the level is the best too, if there is none at it.
    program.rows.push(rowOf(objective, Math.max(quest.least, level - 1), Infinity));
    const accept = (point: Point): void =>
      quest.accept({
        value: valueAt(objective, point),
        weights: schedules.map((schedule, chosen) => [schedule, point[chosen]]),
      });
    const point = await engine.maximise(program, objective, accept, quest.ceiling);
    if (point) accept(point);
    quest.lowerCeiling(Math.max(level, quest.least) - 1);
  }
}
