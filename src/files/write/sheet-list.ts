import { columnLetters } from "../../model/grid";
import { fixedRange, onSheet } from "../../report/references";
import { areaAt, type SheetDescription } from "../../report/sheet";
import type { Steps } from "../../report/steps";
import { withoutSheets } from "../../workbook/referred-sheets";
import { relationshipOf, NAMESPACE } from "../xlsx/package";
import { childNamed, escapedXml, tag, unescapedXml, UnsafeToEdit, XML_DECLARATION } from "../xlsx/xml";
import type { WorkbookEditor } from "./workbook-editor";

const BEFORE_NAMES = ["sheets", "functionGroups", "externalReferences"];
const FORMULA_ELEMENT = /(<(?:\w+:)?(?:f|formula\d?)(?:\s[^>]*)?>)([^<]*![^<]*)/g;

export interface SheetEntry {
  readonly sheet: SheetDescription;
  readonly id: number;
}

/** Takes sheets out of a workbook's lists, and enters others after the rest. */
export function updateSheetList(
  book: WorkbookEditor,
  removed: readonly string[],
  added: readonly SheetEntry[],
  activeSheet?: string,
): void {
  const { workbook, sheets, relationships } = book;
  const list = childNamed(workbook.root, "sheets");
  const kept = sheets.filter(({ attributes }) => !removed.includes(attributes.name ?? ""));
  const states = [
    ...kept.map(({ attributes }) => attributes.state ?? "visible"),
    ...added.map(({ sheet }) => sheet.hidden || "visible"),
  ];
  // A chart sheet may have a name that is wanted, unseen by those who read only worksheets.
  const taken = new Set(kept.map(({ attributes }) => attributes.name?.toLowerCase()));
  const isClash = added.some(({ sheet }) => taken.has(sheet.name.toLowerCase()));
  if (!list || !states.includes("visible") || isClash) throw new UnsafeToEdit();

  for (const {
    sheet: { name, hidden },
    id,
  } of added) {
    // It declares its own namespace, since some programs do so on each sheet and not on the workbook.
    const link = { "xmlns:r": NAMESPACE.relationshipTypes, "r:id": `rId${id}` };
    workbook.change(list, {}, tag("sheet", { name, sheetId: id, state: hidden && "hidden", ...link }));
  }
  for (const sheet of sheets.filter((entry) => !kept.includes(entry))) {
    const link = relationshipOf(sheet, relationships);
    if (link) book.removePart(link);
    workbook.replace(sheet);
  }
  const positionNow = (before: string = "0"): number => kept.indexOf(sheets[Number(before)]);
  const activeNew = added.findIndex(({ sheet }) => sheet.name === activeSheet);
  for (const view of childNamed(workbook.root, "bookViews")?.children ?? []) {
    const activeTab = activeNew >= 0 ? kept.length + activeNew : positionNow(view.attributes.activeTab);
    workbook.change(view, { firstSheet: undefined, activeTab: activeTab < 0 ? states.indexOf("visible") : activeTab });
  }
  const names = [
    ...keptNames(book, removed, positionNow),
    ...added.flatMap(({ sheet }, at) => printNames(sheet, kept.length + at)),
  ];
  const [old, xml] = [
    childNamed(workbook.root, "definedNames"),
    names.length > 0 ? tag("definedNames", {}, names.join("")) : "",
  ];
  if (old) workbook.replace(old, xml);
  else workbook.insertAfter(BEFORE_NAMES, xml);
}

/** XML text that holds a formula, as Excel leaves it once these sheets are deleted. */
function broken(xml: string, removed: readonly string[]): string {
  const formula = unescapedXml(xml);
  const left = withoutSheets(formula, removed);
  return left === formula ? xml : escapedXml(left);
}

/** Excel would take a formula that names a missing sheet for a link to another file. Cells, rules and charts have them. */
export function* breakReferences({ parts, relationships, sheets }: WorkbookEditor, removed: readonly string[]): Steps {
  const kept = sheets.filter(({ attributes }) => !removed.includes(attributes.name ?? ""));
  const charts = parts.entries().flatMap(({ name }) => (/\/charts\/chart[^/]*\.xml$/i.test(name) ? name : []));
  for (const path of [...kept.flatMap((sheet) => relationshipOf(sheet, relationships)?.path ?? []), ...charts]) {
    const xml = yield* parts.text(path);
    const left = xml.replace(FORMULA_ELEMENT, (_, start: string, text: string) => start + broken(text, removed));
    // It is written as UTF-8, whatever it declared.
    if (left !== xml) parts.put(path, [XML_DECLARATION + left.replace(/^<\?xml[^>]*>\s*/, "")]);
  }
}

/** A name may belong to a sheet, by its position. */
function keptNames(
  { workbook }: WorkbookEditor,
  removed: readonly string[],
  positionNow: (before: string) => number,
): string[] {
  return (childNamed(workbook.root, "definedNames")?.children ?? []).flatMap((name) => {
    const localSheetId = name.attributes.localSheetId && positionNow(name.attributes.localSheetId);
    if (localSheetId === -1) return [];
    return tag("definedName", { ...name.attributes, localSheetId }, broken(workbook.contentOf(name), removed));
  });
}

/** What a sheet prints is stored as names. */
function printNames({ name, print, frozen, rows }: SheetDescription, localSheetId: number): string[] {
  if (!print) return [];
  const area = print.columns ? [fixedRange(areaAt(0, 0, Math.max(1, rows.length), print.columns))] : [];
  const titles = [
    ...((print.pagesWide ?? 1) > 1 && frozen?.columns ? [`$A:$${columnLetters(frozen.columns - 1)}`] : []),
    ...(frozen?.rows ? [`$${frozen.rows}:$${frozen.rows}`] : []),
  ];
  return Object.entries({ "_xlnm.Print_Area": area, "_xlnm.Print_Titles": titles })
    .filter(([, ranges]) => ranges.length > 0)
    .map(([kind, ranges]) =>
      tag(
        "definedName",
        { name: kind, localSheetId },
        escapedXml(ranges.map((range) => onSheet(name, range)).join(",")),
      ),
    );
}

/** Has Excel work out every formula when it opens the workbook. Its own list of them may be wrong by now. */
export function askToRecalculate(book: WorkbookEditor): void {
  const { workbook, relationships } = book;
  const settings = childNamed(workbook.root, "calcPr");
  if (settings) workbook.change(settings, { fullCalcOnLoad: true });
  else workbook.insertAfter([...BEFORE_NAMES, "definedNames"], tag("calcPr", { fullCalcOnLoad: true }));
  for (const link of relationships.filter(({ kind }) => kind === "calcChain")) book.removePart(link);
}
