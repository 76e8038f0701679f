import { unitsOf } from "../../model/amounts";
import type { Breach } from "../../model/constraints/constraint";
import { clashOf } from "../../model/timetable";
import { type Department, halvesOf, isElective, placeOf } from "../../model/department";
import type { CellRef } from "../../model/grid";
import { isExpectedToTeach, loadOf, prepsOf, shortfallOf } from "../../model/loads";
import { momentWords, overlapOf } from "../../model/meetings";
import type { ValidityOptions } from "../../model/options";
import type { Solution, Teaching } from "../../model/solution";
import { amountWords, choiceWords, classWords, listed, ruleWords, shareWords } from "../../model/words";
import { afterHandOver, type HandOver, type Harm } from "./hand-over";

export interface Reason {
  readonly kind: "leave" | "rule" | "unavailable" | "clash" | "load";
  /** A sentence that follows the person's name: "Teaches GEO 210 on Tuesday at 13:00." */
  readonly why: string;
  /** The cell that says so. */
  readonly source?: CellRef;
}

/** What no swap could get round comes first. */
const KINDS: readonly Reason["kind"][] = ["leave", "rule", "unavailable", "clash", "load"];

function reasonOfBreach(department: Department, breach: Breach, teaching: Teaching, taught: number): Reason {
  const { maxLoad, termMax, maxPreps, unavailable, origins } = department.instructors[breach.instructor!];
  const { classes, terms } = department;
  const overload = (most: number, source?: CellRef, term?: number): Reason => {
    const when = term === undefined ? "" : ` in ${terms[term]}`;
    if (most === 0) return { kind: "leave", why: `On leave${when}.`, source };
    const load = amountWords(department, loadOf(department, teaching, term));
    return { kind: "load", why: `Would have ${load}${when}; their maximum is ${unitsOf(most)}.`, source };
  };
  switch (breach.code) {
    case "overloaded":
      return overload(maxLoad, origins?.maxLoad);
    case "overloaded-in-term": {
      const term = classes[breach.classes[0]].term!;
      return overload(termMax!.get(term)!, origins?.termMax?.get(term), term);
    }
    case "too-many-preps": {
      const why = `Would have ${prepsOf(department, teaching)} courses to prepare; their maximum is ${maxPreps}.`;
      return { kind: "load", why, source: origins?.maxPreps };
    }
    case "clash": {
      const other = breach.classes.find((k) => k !== taught) ?? taught;
      const when = momentWords(clashOf(classes[taught], classes[other])!);
      return { kind: "clash", why: `Teaches ${classWords(department, other)} ${when}.` };
    }
    case "unavailable": {
      const when = momentWords(overlapOf(classes[taught].meets, unavailable!)!);
      return { kind: "unavailable", why: `Unavailable ${when}.`, source: origins?.unavailable };
    }
    case "not-qualified":
      return { kind: "rule", why: "Not among those qualified for it." };
    case "not-listed":
      return { kind: "rule", why: "Did not list it, and only listed courses are given." };
    default:
      return { kind: "rule", why: breach.words() };
  }
}

/** The weightiest of the harms of simply taking a class. */
export function reasonOf(department: Department, harms: readonly Harm[], taught: number): Reason {
  const reasons = harms.map((harm): Reason => {
    if ("breach" in harm) return reasonOfBreach(department, harm.breach, harm.teaching, taught);
    if ("rule" in harm) {
      return { kind: "rule", why: `A rule says that ${ruleWords(department, harm.rule)}.`, source: harm.rule.source };
    }
    return { kind: "rule", why: `${classWords(department, harm.understaffed)} would be short of staff.` };
  });
  return reasons.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))[0];
}

/** "Takes it (their second choice)", or "Takes it (their first choice) and gives Ines GEO 210". */
export function howWords(department: Department, { giver, taker, given, returned }: HandOver): string {
  const place = placeOf(department, taker, [...given.keys()][0]);
  const takes = `Takes it (${place === undefined ? "not on their list" : `their ${choiceWords(place)}`})`;
  if (returned.size === 0) return takes;
  const back = listed([...returned].map(([k, halves]) => shareWords(department, k, halves)));
  return `${takes} and gives ${giver === undefined ? `up ${back}` : `${back} to ${department.instructors[giver].name}`}`;
}

/** What the chair should know before making a hand-over that is allowed. */
export function cautionsOf(
  department: Department,
  options: ValidityOptions,
  plan: { readonly solution: Solution; readonly staffed: readonly number[] },
  handOver: HandOver,
): string[] {
  const { giver, taker, returned } = handOver;
  const after = afterHandOver(plan.solution, handOver);
  const ofLoads = (giver === undefined ? [taker] : [giver, taker]).flatMap((i) => {
    const { name, minLoad = 0 } = department.instructors[i];
    if (shortfallOf(department, i, after[i]) > shortfallOf(department, i, plan.solution[i])) {
      const load = amountWords(department, loadOf(department, after[i]));
      return [`${name} would have ${load}; their minimum is ${unitsOf(minLoad)}.`];
    }
    const isIdle = after[i].size === 0 && !options.allowIdle && isExpectedToTeach(department, i);
    return isIdle ? [`${name} would have nothing to teach.`] : [];
  });
  const ofReturned = [...returned].flatMap(([k, halves]) => {
    const [taught, what] = [department.classes[k], classWords(department, k)];
    if (giver !== undefined) {
      return placeOf(department, giver, k) === undefined
        ? [`${department.instructors[giver].name} did not list ${what}.`]
        : [];
    }
    if (plan.staffed[k] - halves >= halvesOf(taught)) return [];
    return [isElective(taught) ? `${what} would be cancelled.` : `${what} would have to be hired for.`];
  });
  return [...ofLoads, ...ofReturned];
}
