import { columnLetters } from "../../model/grid";
import { fixedRange, onSheet } from "../../report/references";
import { areaAt, type SheetDescription } from "../../report/sheet";
import { childNamed, Unfamiliar, type XmlElement } from "../xlsx/document";
import { linkOf, NAMESPACE } from "../xlsx/package";
import { escapedXml, tag } from "../xlsx/xml";
import type { OpenBook } from "./open-book";

const BEFORE_NAMES = ["sheets", "functionGroups", "externalReferences"];

export interface SheetEntry {
  readonly sheet: SheetDescription;
  readonly id: number;
}

/** Takes sheets out of a workbook's lists, and enters others after the rest. */
export function relist(
  book: OpenBook,
  removed: readonly string[],
  added: readonly SheetEntry[],
  activeSheet?: string,
): void {
  const { workbook, sheets, links } = book;
  const list = childNamed(workbook.root, "sheets");
  const kept = sheets.filter(({ attributes }) => !removed.includes(attributes.name ?? ""));
  const states = [
    ...kept.map(({ attributes }) => attributes.state ?? "visible"),
    ...added.map(({ sheet }) => sheet.hidden || "visible"),
  ];
  if (!list || !states.includes("visible")) throw new Unfamiliar();

  for (const {
    sheet: { name, hidden },
    id,
  } of added) {
    // It declares its own namespace, since some programs do so on each sheet and not on the workbook.
    const link = { "xmlns:r": NAMESPACE.linkTypes, "r:id": `rId${id}` };
    workbook.change(list, {}, tag("sheet", { name, sheetId: id, state: hidden && "hidden", ...link }));
  }
  for (const sheet of sheets.filter((entry) => !kept.includes(entry))) {
    const link = linkOf(sheet, links);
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

/** A name may belong to a sheet, by its position. One that refers to a removed sheet is broken, as in Excel. */
function keptNames(
  { workbook }: OpenBook,
  removed: readonly string[],
  positionNow: (before: string) => number,
): string[] {
  const isBroken = (name: XmlElement): boolean => {
    const formula = workbook
      .contentOf(name)
      .replaceAll("&apos;", "'")
      .replaceAll("&quot;", '"')
      .replaceAll("&amp;", "&");
    const referred = [...formula.matchAll(/'((?:[^']|'')+)'!|([\p{L}\p{N}_.]+)!/gu)];
    return referred.some(([, quoted, bare]) => removed.includes(quoted?.replaceAll("''", "'") ?? bare));
  };
  return (childNamed(workbook.root, "definedNames")?.children ?? []).flatMap((name) => {
    const localSheetId = name.attributes.localSheetId && positionNow(name.attributes.localSheetId);
    if (localSheetId === -1) return [];
    return tag(
      "definedName",
      { ...name.attributes, localSheetId },
      isBroken(name) ? "#REF!" : workbook.contentOf(name),
    );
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
export function askToRecalculate(book: OpenBook): void {
  const { workbook, links } = book;
  const settings = childNamed(workbook.root, "calcPr");
  if (settings) workbook.change(settings, { fullCalcOnLoad: true });
  else workbook.insertAfter([...BEFORE_NAMES, "definedNames"], tag("calcPr", { fullCalcOnLoad: true }));
  for (const link of links.filter(({ kind }) => kind === "calcChain")) book.removePart(link);
}
