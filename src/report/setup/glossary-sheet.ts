import { freeSheetName } from "../names";
import type { Cell, SheetDescription } from "../sheet";
import { describeTemplate, type Template } from "./template";

const GLOSSARY: Template = {
  instructions: [
    "A header, cell or sheet name that says Word is read as if it said Means: Wunsch as Choice, Pflicht as Required.",
    'Write "ignore" under Means to leave a column out. Sheet is optional, and confines a row to that sheet.',
  ],
  columns: [
    { header: "Word", width: 36 },
    { header: "Means", width: 32 },
    { header: "Sheet", width: 32 },
  ],
};

/** A new Glossary sheet. Each of `rows` is a word, what it means, and perhaps a sheet's name. */
export function describeGlossary(
  takenNames: readonly string[],
  rows: readonly (readonly Cell[])[] = [],
): SheetDescription {
  return describeTemplate(freeSheetName("Glossary", takenNames), GLOSSARY, rows).sheet;
}
