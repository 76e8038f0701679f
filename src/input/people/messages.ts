import { unitsOf } from "../../model/amounts";
import type { Department, Instructor, Wording } from "../../model/department";
import type { Problem } from "../../model/problem";
import { amountWords } from "../../model/words";
import { withIgnore } from "../cells/left-over";
import { changeTo, contentOf, errorAt, noteAt, ownText, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { columnPlace } from "../tables/messages";

export function noInstructors(firstCell: Cell): Problem {
  const remedy = "Give each instructor their name and their courses, best first.";
  return errorAt(firstCell, "no-instructors", "No instructors are listed yet.", remedy);
}

export function missingName(cell: Cell): Problem {
  return errorAt(cell, "missing-name", "This row has no name.", "Type whose it is, or delete the row.");
}

export function rosterWithoutLoads(header: Cell): Problem {
  const message = `${header.view.grid.name} has no Max load column, so only its names were read.`;
  return warningAt(header, "roster-without-loads", message, "If it holds loads, give their column that header.");
}

export function absencesUnused(cell: Cell, hasSlots: boolean): Problem {
  const cause = hasSlots ? "Classes meet in named slots" : "No class has a time";
  const remedy = hasSlots ? "Type the names of the slots instead." : "Add a Meets column to the courses.";
  return (hasSlots ? warningAt : noteAt)(
    cell,
    "unused-times",
    `${cause}, so people's days and hours have no effect.`,
    remedy,
  );
}

export function similarNames(later: Instructor, earlier: Instructor): Problem {
  return {
    severity: "warning",
    code: "similar-names",
    message: `${later.name} and ${earlier.name} look like one person, but count as two.`,
    remedy: "If they are one, spell the name alike everywhere.",
    ...later.source,
    related: earlier.source && [earlier.source],
  };
}

export function noPreferences({ name, source }: Instructor, { categories }: Wording): Problem {
  return {
    severity: "warning",
    code: "no-preferences",
    message: `${name} has no preferences, and may be given any course.`,
    remedy: `Ask for their list, or set their ${categories ? "category" : "maximum"} to 0 if they are on leave.`,
    ...source,
  };
}

export function loadsMayBeCredits(instructors: readonly Instructor[]): Problem {
  const { sheet, cell } = instructors.find(({ maxLoad }) => maxLoad > 0)?.origins?.maxLoad ?? {};
  return {
    severity: "warning",
    code: "assumed-sections",
    message: "These loads were read as numbers of sections, but are large enough to be credits.",
    remedy: 'Head the column "Max credits" if they are, and "Max load" if they are not.',
    ...{ sheet, cell },
  };
}

export function neverAvailable(cell: Cell): Problem {
  const remedy = "Type the times at which they can teach, or clear it for any time. For leave, set their maximum to 0.";
  return errorAt(cell, "bad-time", `${contentOf(cell)} does not say when they are available.`, remedy);
}

export function loadsOwed(cell: Cell): Problem {
  const message =
    "Somebody teaches only if needed, so everybody else owes their load: a blank minimum was read as their maximum.";
  return noteAt(cell, "assumed-minimum", message, "If somebody may teach less, give them a Min load.");
}

export function releasesTooLarge(cell: Cell, name: string): Problem {
  return warningAt(
    cell,
    "implausible",
    `The releases of ${name} are more than their load, so they teach nothing.`,
    "Type how much comes off their load, in its unit.",
  );
}

export function releasesInCourses(cell: Cell, unit: string): Problem {
  const message = `Loads are in ${unit}s, so ${contentOf(cell)} was read as so many ${unit}s, and not as courses.`;
  return warningAt(cell, "implausible", message, `Give releases in ${unit}s, under the header "Releases".`);
}

export function notAtOwnTime(cell: Cell, name: string): Problem {
  return errorAt(
    cell,
    "bad-limit",
    `${name} is to teach at other times than themselves.`,
    "Type a colleague's name, or clear it.",
  );
}

export function twoAddresses(name: Cell, first: Cell, addresses: readonly string[]): Problem {
  const message = `${name.text} has two addresses, ${addresses.join(" and ")}, and was read as one person.`;
  const remedy =
    "If they are two people, give each a name of their own on every sheet. If not, give both rows one address.";
  const renamed = `${name.text} (${addresses[1].split("@")[0]})`;
  const fix = name.text === name.typed ? { ...changeTo(name, renamed), label: "They are two people" } : undefined;
  return { ...warningAt(name, "shared-name", message, remedy), related: [refOf(first)], fix };
}

export function oneAddress(name: Cell, first: Cell, address: string, isOnePerson: boolean): Problem {
  const message = `${name.text} and ${first.text} have one address, ${address}, and ${isOnePerson ? "were read as one person" : "count as two people"}.`;
  const remedy = isOnePerson
    ? "Spell the name alike. If they are two people, give each their own address."
    : "If they are one, spell the name alike everywhere.";
  const fix = isOnePerson && name.text === name.typed ? changeTo(name, first.text) : undefined;
  return { ...warningAt(name, "shared-address", message, remedy), related: [refOf(first)], fix };
}

export function namesAssumed(header: Cell): Problem {
  const message = `The names were taken from ${ownText(header) === "" ? columnPlace(header) : contentOf(header)}, since those are the ones that Instructors has.`;
  return noteAt(header, "assumed-column", message, 'If they stand elsewhere, head that column "Name".');
}

export function releasesAssumed(header: Cell): Problem {
  const message = `The numbers under ${contentOf(header)} were taken off each person's load.`;
  return withIgnore(
    noteAt(header, "assumed-releases", message, "If the loads allow for them already, ignore the column."),
    header,
  );
}

export function loadStandsOut(department: Department, { name, maxLoad, origins }: Instructor, usual: number): Problem {
  return {
    severity: "warning",
    code: "implausible",
    message: `${name} may teach ${amountWords(department, maxLoad)}, where most may teach about ${unitsOf(usual)}.`,
    remedy: "If that is a slip, correct it.",
    sheet: origins?.maxLoad?.sheet,
    cell: origins?.maxLoad?.cell,
  };
}
