import type { Breach } from "../../model/constraints/constraint";
import { type Department, halvesOf, isElective, type Rule } from "../../model/department";
import { prepsOf } from "../../model/loads";
import type { ValidityOptions } from "../../model/options";
import { coveredBy, rangeOf, rulesAbout } from "../../model/rules";
import { addHalves, type Solution, staffing, type Teaching } from "../../model/solution";
import { personalBreaches } from "../../model/validity";

/** `taker` gets `given` from `giver`, and hands `returned` back. With no giver, these come from and go to nobody. */
export interface HandOver {
  readonly giver?: number;
  readonly taker: number;
  readonly given: Teaching;
  readonly returned: Teaching;
}

/** Something that a hand-over would break, or break further. */
export type Harm =
  | { readonly breach: Breach; readonly teaching: Teaching }
  | { readonly rule: Rule }
  | { readonly understaffed: number };

export function exchanged(teaching: Teaching, gained: Teaching, lost: Teaching): Teaching {
  const result = new Map(teaching);
  for (const [k, halves] of gained) addHalves(result, k, halves);
  for (const [k, halves] of lost) addHalves(result, k, -halves);
  return result;
}

export function afterHandOver(solution: Solution, { giver, taker, given, returned }: HandOver): Solution {
  const result = [...solution];
  result[taker] = exchanged(solution[taker], given, returned);
  if (giver !== undefined) result[giver] = exchanged(solution[giver], returned, given);
  return result;
}

/** What a breach is about, which outlasts a change of teaching, and how bad it is. */
function measure(department: Department, { code, classes }: Breach, teaching: Teaching): [about: string, size: number] {
  if (code === "too-many-preps") return [code, prepsOf(department, teaching)];
  // A class that counts for nothing still counts against leave.
  const load = classes.reduce((sum, k) => sum + teaching.get(k)! * Math.max(department.classes[k].size, 0.01), 0);
  if (code === "overloaded") return [code, load];
  return [`${code} ${code === "overloaded-in-term" ? department.classes[classes[0]].term : [...classes].sort()}`, load];
}

/** Judges hand-overs in a plan that may be broken already: only what they make worse is held against them. */
export class Judge {
  readonly staffed: readonly number[];
  private readonly standing = new Map<number, Map<string, number>>();

  constructor(
    private readonly department: Department,
    private readonly options: ValidityOptions,
    private readonly solution: Solution,
  ) {
    this.staffed = staffing(department, solution);
  }

  /** The taker's harms, or if they have none, the giver's. */
  harmsOf({ giver, taker, given, returned }: HandOver): Harm[] {
    const harms = this.harmsTo(taker, given, returned);
    if (harms.length > 0) return harms;
    return giver === undefined ? this.harmsToStaffing(given, returned) : this.harmsTo(giver, returned, given);
  }

  harmsTo(instructor: number, gained: Teaching, lost: Teaching): Harm[] {
    const { department } = this;
    const before = this.solution[instructor];
    const teaching = exchanged(before, gained, lost);
    const worse = this.breachesOf(instructor, teaching).filter((breach) => {
      const [about, size] = measure(department, breach, teaching);
      return size > (this.standingOf(instructor).get(about) ?? 0) + 1e-6;
    });
    const rules = [...gained.keys(), ...lost.keys()].flatMap(
      (k) => rulesAbout(department, k).personal.get(instructor) ?? [],
    );
    return [...this.brokenFurther(rules, before, teaching), ...worse.map((breach) => ({ breach, teaching }))];
  }

  private harmsToStaffing(given: Teaching, returned: Teaching): Harm[] {
    const { department, options } = this;
    const rules = [...given.keys(), ...returned.keys()].flatMap((k) => rulesAbout(department, k).general);
    const touched = [...given.keys(), ...returned.keys(), ...rules.flatMap((rule) => coveredBy(department, rule))];
    const before = new Map(touched.map((k) => [k, this.staffed[k]]));
    const after = exchanged(before, given, returned);
    const begun = [...given.keys()].filter((k) => isElective(department.classes[k]) && this.staffed[k] === 0);
    const short = [...begun, ...returned.keys()].filter((k) => {
      const [taught, left] = [department.classes[k], after.get(k) ?? 0];
      return left < halvesOf(taught) && (isElective(taught) ? left > 0 : !options.allowUnstaffed);
    });
    return [...this.brokenFurther(rules, before, after), ...short.map((understaffed) => ({ understaffed }))];
  }

  private brokenFurther(rules: readonly Rule[], before: Teaching, after: Teaching): Harm[] {
    const distance = (rule: Rule, teaching: Teaching): number => {
      const held = coveredBy(this.department, rule).reduce((sum, k) => sum + (teaching.get(k) ?? 0), 0);
      const { least, most } = rangeOf(rule);
      return Math.max(0, least - held, held - most);
    };
    return rules.filter((rule) => distance(rule, after) > distance(rule, before)).map((rule) => ({ rule }));
  }

  /** Rules are left to `brokenFurther`, which also sees too little. */
  private breachesOf(instructor: number, teaching: Teaching): Breach[] {
    const { department, options } = this;
    return personalBreaches({ department, options, instructor, teaching }).filter(({ code }) => code !== "rule-broken");
  }

  private standingOf(instructor: number): Map<string, number> {
    const teaching = this.solution[instructor];
    const standing =
      this.standing.get(instructor) ??
      new Map(this.breachesOf(instructor, teaching).map((breach) => measure(this.department, breach, teaching)));
    this.standing.set(instructor, standing);
    return standing;
  }
}
