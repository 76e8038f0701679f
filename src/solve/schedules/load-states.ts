import type { Department, Instructor } from "../../model/department";
import { shareSize } from "../shares";

/** Moves between states, as a lookup (-1 where a limit forbids it) and as a list of the allowed ones. */
export interface Step {
  readonly next: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
}

/** All that somebody's limits need to remember of a teaching: its load, overall and by term, and its preparations. */
export interface LoadStates {
  /** The load of each state. State 0 is that of teaching nothing, and of nothing else. */
  readonly loads: readonly number[];
  /** By class: its first share of a course, and a further one. */
  readonly begin: readonly Step[];
  readonly goOn: readonly Step[];
}

function stepOf(next: readonly number[]): Step {
  const from = Int32Array.from(next.keys()).filter((state) => next[state] >= 0);
  return { next: Int32Array.from(next), from, to: from.map((state) => next[state]) };
}

/** Null when there are more than `most`. */
function statesOf(
  { classes }: Department,
  { maxLoad, termMax, maxPreps }: Instructor,
  most: number,
): LoadStates | null {
  const limited = [...(termMax ?? [])].filter(([, limit]) => limit < maxLoad);
  const slotOf = (term?: number): number => limited.findIndex(([limitedTerm]) => limitedTerm === term);
  const keys = classes.map((taught) => `${shareSize(taught)} ${slotOf(taught.term)}`);
  const kinds = new Map(
    keys.map((key, k) => [key, { taught: classes[k], begin: [] as number[], goOn: [] as number[] }]),
  );

  // A state is [preparations, load, ...loads of the limited terms]. With no limit, preparations stop at 1.
  const states = [[0, 0, ...limited.map(() => 0)]];
  const numbers = new Map([[states[0].join(), 0]]);
  const numberOf = (state: number[]): number => {
    const [preps, load, ...inTerms] = state;
    if (preps > (maxPreps ?? 1) || load > maxLoad || inTerms.some((own, at) => own > limited[at][1])) return -1;
    const key = state.join();
    return numbers.get(key) ?? numbers.set(key, states.push(state) - 1).get(key)!;
  };
  for (const [preps, ...loads] of states) {
    if (states.length > most) return null;
    for (const { taught, begin, goOn } of kinds.values()) {
      const slot = slotOf(taught.term) + 1;
      const raised = loads.map((load, at) => (at === 0 || at === slot ? load + shareSize(taught) : load));
      begin.push(numberOf([maxPreps === undefined ? 1 : preps + 1, ...raised]));
      goOn.push(preps === 0 ? -1 : numberOf([preps, ...raised]));
    }
  }
  const steps = new Map([...kinds].map(([key, { begin, goOn }]) => [key, [stepOf(begin), stepOf(goOn)]]));
  const [begin, goOn] = [0, 1].map((at) => keys.map((key) => steps.get(key)![at]));
  return { loads: states.map(([, load]) => load), begin, goOn };
}

/** Everybody's states, shared among people with like limits. Null when somebody has more than `most`. */
export function loadStatesOf(department: Department, most: number): LoadStates[] | null {
  const byLimits = new Map<string, LoadStates>();
  const all: LoadStates[] = [];
  for (const person of department.instructors) {
    const key = [person.maxLoad, person.maxPreps, ...(person.termMax ?? [])].join(" ");
    const states = byLimits.get(key) ?? statesOf(department, person, most);
    if (!states) return null;
    byLimits.set(key, states);
    all.push(states);
  }
  return all;
}
