import { type Department, isElective, placeOf, shareOf } from "../../model/department";
import { sharesOf } from "../shares";
import { TOLERANCE } from "../integer-search/program";
import { type Choices, narrowed, withCourse, withShares } from "./choices";
import type { Branch, Mix } from "./master";

interface Split {
  readonly merit: number;
  readonly branches: () => Branch[];
}

function withChoices(branch: Branch, instructor: number, choices: Choices): Branch {
  return { ...branch, people: branch.people.map((own, i) => (i === instructor ? choices : own)) };
}

function splitAt(chance: number, importance: number, yes: () => Branch, no: () => Branch): Split[] {
  const doubt = Math.min(chance, 1 - chance);
  if (doubt < TOLERANCE) return [];
  return [{ merit: doubt * importance, branches: () => (chance >= 0.5 ? [yes(), no()] : [no(), yes()]) }];
}

function onElectives({ classes }: Department, branch: Branch, { weights }: Mix): Split[] {
  const staffed = classes.map(() => 0);
  for (const [{ teaching }, weight] of weights)
    for (const [k, halves] of teaching) staffed[k] += (weight * halves) / shareOf(classes[k]);
  return classes.flatMap((taught, k) => {
    const staffedWith = (shares: number) => (): Branch => ({
      ...branch,
      staffed: branch.staffed.map((range, at) => (at === k ? narrowed(range, shares, shares) : range)),
    });
    return isElective(taught)
      ? splitAt(staffed[k] / sharesOf(taught), 3 * sharesOf(taught), staffedWith(sharesOf(taught)), staffedWith(0))
      : [];
  });
}

function onPeople(department: Department, branch: Branch, { weights }: Mix): Split[] {
  const { classes, longestList } = department;
  const byPerson = new Map<number, Mix["weights"][number][]>();
  for (const entry of weights)
    if (!byPerson.get(entry[0].instructor)?.push(entry)) byPerson.set(entry[0].instructor, [entry]);

  return [...byPerson].flatMap(([i, own]) => {
    if (own.length === 1) return [];
    const choices = branch.people[i];
    const chanceOf = (holds: (teaching: ReadonlyMap<number, number>) => boolean): number =>
      own.reduce((sum, [{ teaching }, weight]) => sum + (holds(teaching) ? weight : 0), 0);
    const choosing = (choose: () => Choices) => (): Branch => withChoices(branch, i, choose());
    return own.flatMap(([{ teaching }]) =>
      [...teaching].flatMap(([k, halves]) => {
        const { course } = classes[k];
        const shares = halves / shareOf(classes[k]);
        const importance = longestList - (placeOf(department, i, k) ?? longestList - 0.1);
        return [
          ...splitAt(
            chanceOf((other) => department.classesOf[course].some((sibling) => other.has(sibling))),
            importance,
            choosing(() => withCourse(choices, course, true)),
            choosing(() => withCourse(choices, course, false)),
          ),
          ...splitAt(
            chanceOf((other) => (other.get(k) ?? 0) >= halves),
            importance / 10,
            choosing(() => withShares(choices, k, shares, Infinity)),
            choosing(() => withShares(choices, k, 0, shares - 1)),
          ),
        ];
      }),
    );
  });
}

/** Two branches that each rule out the mix, the likelier first. None means that it is a solution. */
export function branchesOf(department: Department, branch: Branch, mix: Mix): Branch[] {
  const splits = [...onElectives(department, branch, mix), ...onPeople(department, branch, mix)];
  return splits.sort((a, b) => b.merit - a.merit)[0]?.branches() ?? [];
}
