import type { Problem } from "../../model/problem";
import { contentOf, quoted, warningAt } from "../cells/problem-at";
import { type Cell, refOf } from "../cells/sheet-view";
import { unusedColumns } from "../tables/messages";

const UNREAD = "unread-glossary";

export function headlessGlossary(sheet: string): Problem {
  const message = `${quoted(sheet)} was not read as the Glossary, since it lacks the headers Word and Means.`;
  return { severity: "warning", code: UNREAD, message, remedy: "Put them above its two columns.", sheet };
}

export function unreadEntry(word: Cell, means: Cell): Problem {
  return word.text === ""
    ? warningAt(word, UNREAD, `No word is given for ${contentOf(means)}.`, "Type it, or delete the row.")
    : warningAt(means, UNREAD, `No meaning is given for ${contentOf(word)}.`, "Type one, or delete the row.");
}

export function meaningReplaced(earlier: Cell, later: Cell): Problem {
  const message = `${contentOf(earlier)} has two meanings. The one at ${refOf(later).cell} stands.`;
  const remedy = "Delete one of the rows, or say under Sheet which sheet each is for.";
  return { ...warningAt(earlier, UNREAD, message, remedy), related: [refOf(later)] };
}

export function unknownSheet(cell: Cell): Problem {
  const message = `No sheet is named ${contentOf(cell)}, so the Glossary's rows for it have no effect.`;
  return warningAt(cell, UNREAD, message, "Correct the name, or clear it to use the row on every sheet.");
}

export function meaningUnused(header: Cell): Problem {
  const message = `The Glossary says that ${contentOf(header)} means ${quoted(header.text)}, but this sheet has no use for that, so the column was not read.`;
  return warningAt(
    header,
    UNREAD,
    message,
    'Give it a meaning that Allot knows, such as "Max load" or "Sections", or "ignore".',
  );
}

export function unusedInGlossary(headers: readonly Cell[]): Problem {
  return { ...unusedColumns(headers), code: UNREAD, remedy: "The Glossary reads only Word, Means and Sheet." };
}
