import { SHEET_NAMES } from "../../input/reading";
import type { InputSheets } from "../inputs";
import { freeSheetName } from "../names";
import type { SheetDescription } from "../sheet";
import { withExampleMark } from "./example-mark";
import { Offers } from "./lists/offers";
import { type SetupStyle, STYLES } from "./styles";
import { type Contents, describeTemplate, type FormRole, rowsOf } from "./template";

/** The input sheets that a workbook lacks, and no others. */
export function describeSetup(
  existing: InputSheets,
  takenNames: readonly string[],
  style: SetupStyle = "halves",
  contents: Contents = {},
): SheetDescription[] {
  const { templates } = STYLES[style];
  const inputs = { ...existing };
  const offers = new Offers(inputs, takenNames);
  const missing = (Object.keys(templates) as FormRole[]).filter((role) => !existing[role]);
  const sheets = missing.map((role) => {
    const name = freeSheetName(SHEET_NAMES[role], takenNames);
    const template = templates[role](offers);
    const { sheet, input } = describeTemplate(name, template, rowsOf(template, contents[role] ?? []));
    inputs[role] = input;
    return sheet;
  });
  return [...sheets, ...offers.describe()];
}

/** The input sheets, filled in for a made-up department, and marked so that they can be cleared again. */
export function describeExample(takenNames: readonly string[] = [], style: SetupStyle = "halves"): SheetDescription[] {
  return describeSetup({}, takenNames, style, STYLES[style].example()).map(withExampleMark);
}
