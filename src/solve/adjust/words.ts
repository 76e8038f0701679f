import { unitsOf } from "../../model/amounts";
import type { Breach } from "../../model/constraints/constraint";
import { type Department, halvesOf, isElective, placeOf } from "../../model/department";
import type { CellRef } from "../../model/grid";
import { momentWords } from "../../model/meetings";
import { clashOf } from "../../model/timetable";
import {
  amountWords,
  choiceWords,
  classWords,
  counted,
  listed,
  namesWords,
  ruleWords,
  shareWords,
  termWords,
} from "../../model/words";
import type { HandOver } from "./hand-over";

/** What no swap could get round comes first. */
const KINDS = ["leave", "rule", "unavailable", "clash", "load"] as const;

/** Why somebody cannot take a class. */
export interface Hindrance {
  readonly kind: (typeof KINDS)[number];
  /** A sentence that follows the person's name: "Teaches GEO 210 on Tuesday at 13:00." */
  readonly why: string;
  /** The cell that says so. */
  readonly source?: CellRef;
}

function brieflyOf(department: Department, { taker, given }: HandOver, breach: Breach): Omit<Hindrance, "source"> {
  const { code, classes, reason, excess = 0 } = breach;
  if (!reason) return { kind: "rule", why: breach.words() };
  const { most, term, when, rule, people } = reason;
  const other = classes.find((k) => !given.has(k)) ?? classes[0];
  const clash = (): string => {
    const [a, b = a] = classes.map((k) => department.classes[k]);
    return `${classWords(department, other)} ${momentWords(clashOf(a, b)!)}`;
  };
  const over = (amount: string, limit: number): string => `Would have ${amount}; their maximum is ${limit}.`;
  switch (code) {
    case "overloaded":
    case "overloaded-in-term": {
      const inTerm = termWords(department, term);
      if (most === 0) return { kind: "leave", why: `On leave${inTerm}.` };
      return { kind: "load", why: over(amountWords(department, most + excess) + inTerm, unitsOf(most)) };
    }
    case "too-many-preps":
      return { kind: "load", why: over(`${counted(most + excess, "course")} to prepare`, most) };
    case "too-many-new-preps":
      return { kind: "load", why: over(`${counted(most + excess, "new course")} to prepare`, most) };
    case "clash":
      return { kind: "clash", why: `Teaches ${clash()}.` };
    case "same-time": {
      const partner = namesWords(
        department,
        people.filter((i) => i !== taker),
      );
      return { kind: "clash", why: `May not teach at the same time as ${partner}, who has ${clash()}.` };
    }
    case "unavailable":
      return { kind: "unavailable", why: `Unavailable ${momentWords(when!)}.` };
    case "not-qualified":
      return {
        kind: "rule",
        why: `Not among those qualified for ${given.size > 1 ? classWords(department, other) : "it"}.`,
      };
    case "not-listed":
      return {
        kind: "rule",
        why: `Did not list ${given.size > 1 ? classWords(department, other) : "it"}, and only listed courses are given.`,
      };
    default:
      return {
        kind: "rule",
        why: rule ? `A rule says that ${ruleWords(department, rule)}.` : `Then ${breach.words()}`,
      };
  }
}

/** The weightiest of the harms of simply taking a class. */
export function hindranceOf(department: Department, handOver: HandOver, harms: readonly Breach[]): Hindrance {
  const all = harms.map((breach) => ({
    ...brieflyOf(department, handOver, breach),
    source: breach.reason?.constraint.cells?.(department, breach.reason)[0],
  }));
  return all.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind))[0];
}

/** "Takes it (their second choice)", or "Takes both (their first choice) and gives GEO 210 to Ines". */
export function howWords(
  department: Department,
  { giver, taker, given, returned }: HandOver,
  classIndex: number,
): string {
  const place = placeOf(department, taker, classIndex);
  const what = ["it", "both"][given.size - 1] ?? "them all";
  const takes = `Takes ${what}${place === undefined ? "" : ` (their ${choiceWords(place)})`}`;
  if (returned.size === 0) return takes;
  const back = listed([...returned].map(([k, halves]) => shareWords(department, k, halves)));
  return `${takes} and gives ${giver === undefined ? `up ${back}` : `${back} to ${department.instructors[giver].name}`}`;
}

/** What becomes of the classes that somebody gives up to fill a vacancy. */
export function staffingCautions(department: Department, staffed: readonly number[], handOver: HandOver): string[] {
  return [...(handOver.giver === undefined ? handOver.returned : [])].flatMap(([k, halves]) => {
    const [taught, what] = [department.classes[k], classWords(department, k)];
    if (staffed[k] - halves >= halvesOf(taught)) return [];
    return isElective(taught) ? `${what} would be cancelled.` : `${what} would have to be hired for.`;
  });
}
