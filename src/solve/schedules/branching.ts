import { type Department, isElective, placeOf, shareOf } from "../../model/department";
import type { Teaching } from "../../model/solution";
import { sharesOf } from "../shares";
import { TOLERANCE } from "../tolerances";
import type { Branch, MasterSolution } from "./master";

interface Split {
  readonly merit: number;
  readonly branches: () => Branch[];
}

function splitAt(chance: number, importance: number, yes: () => Branch, no: () => Branch): Split[] {
  const doubt = Math.min(chance, 1 - chance);
  if (doubt < TOLERANCE) return [];
  return [{ merit: doubt * importance, branches: () => (chance >= 0.5 ? [yes(), no()] : [no(), yes()]) }];
}

function onElectives({ classes }: Department, branch: Branch, { weights }: MasterSolution): Split[] {
  const staffed = classes.map(() => 0);
  for (const [{ teaching }, weight] of weights)
    for (const [k, halves] of teaching) staffed[k] += (weight * halves) / shareOf(classes[k]);
  return classes.flatMap((taught, k) => {
    const staffedWith = (shares: number) => (): Branch => ({
      ...branch,
      staffed: branch.staffed.map((range, at) => (at === k ? { least: shares, most: shares } : range)),
    });
    return isElective(taught)
      ? splitAt(staffed[k] / sharesOf(taught), 3 * sharesOf(taught), staffedWith(sharesOf(taught)), staffedWith(0))
      : [];
  });
}

function onPeople(department: Department, branch: Branch, { weights }: MasterSolution): Split[] {
  const { classes, classesOf, longestList } = department;
  const byPerson = new Map<number, MasterSolution["weights"][number][]>();
  for (const entry of weights)
    if (!byPerson.get(entry[0].instructor)?.push(entry)) byPerson.set(entry[0].instructor, [entry]);

  return [...byPerson].flatMap(([i, own]) => {
    if (own.length === 1) return [];
    const { requirements, most } = branch.people[i];
    const choosing = (choices: Branch["people"][number]): Branch => ({
      ...branch,
      people: branch.people.map((other, at) => (at === i ? choices : other)),
    });
    /** On whether they have so many half-sections of one class, or any of several. */
    const splitOn = (among: readonly number[], halves: number, importance: number): Split[] => {
      const holds = (teaching: Teaching): boolean => among.some((k) => (teaching.get(k) ?? 0) >= halves);
      return splitAt(
        own.reduce((sum, [{ teaching }, weight]) => sum + (holds(teaching) ? weight : 0), 0),
        importance,
        () => choosing({ most, requirements: [...requirements, { classes: among, halves }] }),
        () => choosing({ requirements, most: new Map([...most, ...among.map((k) => [k, halves - 1] as const)]) }),
      );
    };
    return own.flatMap(([{ teaching }]) =>
      [...teaching].flatMap(([k, halves]) => {
        const importance = longestList - (placeOf(department, i, k) ?? longestList - 0.1);
        return [...splitOn(classesOf[classes[k].course], 1, importance), ...splitOn([k], halves, importance / 10)];
      }),
    );
  });
}

/** Two branches that each rule out the mix, the likelier first. None means that it is a solution. */
export function branchesOf(department: Department, branch: Branch, mix: MasterSolution): Branch[] {
  const splits = [...onElectives(department, branch, mix), ...onPeople(department, branch, mix)];
  return splits.sort((a, b) => b.merit - a.merit)[0]?.branches() ?? [];
}

/** A branch in which some people have just these teachings. An elective that one of them has must be staffed fully. */
export function settling({ classes }: Department, branch: Branch, teachings: ReadonlyMap<number, Teaching>): Branch {
  const begun = new Set([...teachings.values()].flatMap((teaching) => [...teaching.keys()]));
  return {
    people: branch.people.map((own, i) => (teachings.has(i) ? { ...own, fixed: teachings.get(i) } : own)),
    staffed: branch.staffed.map((range, k) =>
      begun.has(k) && isElective(classes[k]) ? { ...range, least: range.most } : range,
    ),
  };
}
