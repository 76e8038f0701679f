import type { Problem } from "../../model/problem";
import { counted, listed } from "../../model/words";
import { changeTo, contentOf, errorAt, quoted } from "../cells/problem-at";
import { asFaultOf, type Detail } from "../tables/read-details";
import { originOf } from "../tables/table";
import { unknownCourse } from "../unknown";
import type { Catalogue, ClassDraft } from "./catalogue";
import { looseLabel, unusedWords } from "./class-names";
import { entriesOf } from "./codes-in-cell";
import { narrowed } from "./narrow";

function linkOf(
  catalogue: Catalogue,
  classIndex: number,
  { value: text = "", cell }: Detail<string>,
): number | Problem {
  const { classes } = catalogue.offer;
  const own = classes[classIndex];
  const nameOf = (other: number): string => catalogue.nameOf(classes[other]);
  const bad = (message: string, remedy: string): Problem => errorAt(cell, "bad-link", message, remedy);
  const entries = entriesOf({ value: text, text }, catalogue);
  const [{ course, term, section, ...entry }] = entries;
  if (course === undefined) return unknownCourse(entry.text, catalogue, cell);
  if (entries.length > 1)
    return bad(`${contentOf(cell)} names several classes.`, "Name one here, and the next in that one's row.");
  const rest = unusedWords(entries[0], catalogue);
  if (rest) return bad(`${quoted(rest)} does not name a class.`, "Remove it. A link always holds.");
  const found = narrowed(catalogue, course, { term, section, cells: { term: cell, section: cell } });
  if ("code" in found) return found;
  const others = found.classes.filter((other) => other !== classIndex);
  if (others.length === 0)
    return bad(`${nameOf(classIndex)} is linked to itself.`, "Name the other class, or clear this.");
  const inTerm = others.filter((other) => classes[other].term === own.term);
  const isAlike = (other: number): boolean =>
    looseLabel(classes[other].section ?? "") === looseLabel(own.section ?? "");
  const [target] = [others, inTerm.filter(isAlike), others.filter(isAlike)].find(({ length }) => length === 1) ?? [];
  if (target === undefined) {
    const problem = bad(
      `${contentOf(cell)} could be ${listed(others.map(nameOf), 6).replace(/ and (?!.* and )/, " or ")}.`,
      `Name one of them, as in "${nameOf(inTerm[0] ?? others[0])}".`,
    );
    return { ...problem, fix: inTerm.length === 1 ? changeTo(cell, nameOf(inTerm[0])) : undefined };
  }
  if (classes[target].sections === own.sections) return target;
  const message = `${nameOf(classIndex)} has ${counted(own.sections, "section")}, but ${nameOf(target)} has ${classes[target].sections}, so they cannot go to the same people.`;
  return bad(message, "Give each section a row and a label of its own, and link those that belong together.");
}

/** The classes of a catalogue, each with the class that its Same person as names. */
export function withLinks(
  catalogue: Catalogue,
  links: readonly (Detail<string> | undefined)[],
  problems: Problem[],
): ClassDraft[] {
  return catalogue.offer.classes.map((draft, classIndex) => {
    const link = links[classIndex];
    if (!link?.value) return draft;
    const found = linkOf(catalogue, classIndex, link);
    if (typeof found === "number")
      return {
        ...draft,
        samePersonAs: found,
        origins: { ...draft.origins, samePersonAs: originOf(link.header, link.cell) },
      };
    problems.push(asFaultOf(link.header, link.cell.column, true, found));
    return draft;
  });
}
