import type { Highlight, Style } from "../../report/sheet";
import { childNamed, tag, UnsafeToEdit, type XmlDocument } from "../xlsx/xml";

export const FONT = { name: "Calibri", size: 11 };

/** In the order that the format fixes. */
const LISTS = ["numFmts", "fonts", "fills", "borders", "cellStyleXfs", "cellXfs", "cellStyles", "dxfs"] as const;
type List = (typeof LISTS)[number];

/** Lower numbers are Excel's own formats, the same in every workbook. */
const FIRST_CUSTOM_FORMAT = 164;

/** Adds styles to a workbook's own, which keep their numbers. */
export class Styles {
  private readonly added = new Map<List, Map<string, number>>(LISTS.map((list) => [list, new Map()]));
  private readonly formats = new Map<string, number>();
  private readonly firstFormat: number;

  constructor(private readonly document: XmlDocument) {
    if ((["fonts", "fills", "borders", "cellXfs"] as const).some((list) => this.ownCount(list) === 0))
      throw new UnsafeToEdit();
    const lists = document.root.children.flatMap(({ children }) => children);
    this.firstFormat = lists
      .flatMap((item) => [item, ...item.children])
      .reduce((first, { attributes }) => Math.max(first, Number(attributes.numFmtId ?? 0) + 1), FIRST_CUSTOM_FORMAT);
  }

  /** The number that a cell gives for this style. */
  ofCell(style: Style): number {
    const { bold, italic, size, color, fill, align, verticalAlign, wrap, numberFormat, rowLines, unlocked } = style;
    const face = tag("sz", { val: size ?? FONT.size }) + colour("color", color) + tag("name", { val: FONT.name });
    const line = rowLines && tag("bottom", { style: "thin" }, colour("color", rowLines));
    const attributes = {
      numFmtId: numberFormat ? this.formatId(numberFormat) : 0,
      fontId: this.idOf(
        "fonts",
        tag("font", {}, `${bold ? "<b/>" : ""}${italic ? "<i/>" : ""}${face}<family val="2"/>`),
      ),
      fillId: fill ? this.idOf("fills", solidFill("fgColor", fill)) : 0,
      borderId: line ? this.idOf("borders", `<border><left/><right/><top/>${line}<diagonal/></border>`) : 0,
      xfId: this.ownCount("cellStyleXfs") > 0 ? 0 : undefined,
      ...{ applyNumberFormat: true, applyFont: true, applyFill: true, applyBorder: true, applyAlignment: true },
      applyProtection: unlocked,
    };
    const alignment = tag("alignment", { horizontal: align, vertical: verticalAlign, wrapText: wrap });
    return this.idOf("cellXfs", tag("xf", attributes, alignment + (unlocked ? tag("protection", { locked: 0 }) : "")));
  }

  /** A conditional format keeps its fill in the background colour, unlike a cell. */
  ofHighlight({ bold, color, fill }: Highlight["style"]): number {
    const font = bold || color ? tag("font", {}, (bold ? "<b/>" : "") + colour("color", color)) : "";
    return this.idOf("dxfs", tag("dxf", {}, font + (fill ? solidFill("bgColor", fill) : "")));
  }

  pieces(): Iterable<string> {
    for (const [list, items] of this.added) {
      if (items.size === 0) continue;
      const [count, xml] = [this.ownCount(list) + items.size, [...items.keys()].join("")];
      const element = childNamed(this.document.root, list);
      if (element) this.document.change(element, { count }, xml);
      else this.document.insertAfter(LISTS.slice(0, LISTS.indexOf(list)), tag(list, { count }, xml));
    }
    return this.document.pieces();
  }

  private ownCount(list: List): number {
    return childNamed(this.document.root, list)?.children.length ?? 0;
  }

  private idOf(list: List, xml: string): number {
    const items = this.added.get(list) ?? new Map();
    if (!items.has(xml)) items.set(xml, this.ownCount(list) + items.size);
    return items.get(xml);
  }

  private formatId(formatCode: string): number {
    const numFmtId = this.formats.get(formatCode) ?? this.firstFormat + this.formats.size;
    this.formats.set(formatCode, numFmtId);
    this.idOf("numFmts", tag("numFmt", { numFmtId, formatCode }));
    return numFmtId;
  }
}

function colour(element: string, hex: string | undefined): string {
  return hex ? tag(element, { rgb: `FF${hex.slice(1)}` }) : "";
}

function solidFill(element: string, hex: string): string {
  return tag("fill", {}, tag("patternFill", { patternType: "solid" }, colour(element, hex)));
}
