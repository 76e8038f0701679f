import type { CellValue } from "../../model/grid";
import { escapedXml } from "../xlsx/xml";

/** The format writes what XML cannot hold as _xHHHH_, so text that looks so must be escaped too. */
export function escapedText(text: string): string {
  const code = (character: string): string => character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
  const unfit = /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\p{Cs}\ufffe\uffff]/giu;
  return escapedXml(text.replace(unfit, (match) => `_x${code(match)}_`));
}

/** The texts that are added to a workbook's shared strings, after the `first` that it has. */
export class Strings {
  private readonly indexes = new Map<string, number>();

  constructor(private readonly first: number) {}

  /** A cell that holds a value. `attributes` are XML, such as its address and its style. */
  cellXml(attributes: string, value: CellValue | undefined): string {
    if (value === undefined || value === null || value === "") return `<c ${attributes}/>`;
    if (typeof value === "boolean") return `<c ${attributes} t="b"><v>${Number(value)}</v></c>`;
    if (Number.isFinite(value)) return `<c ${attributes}><v>${value}</v></c>`;
    const text = String(value);
    if (!this.indexes.has(text)) this.indexes.set(text, this.first + this.indexes.size);
    return `<c ${attributes} t="s"><v>${this.indexes.get(text)}</v></c>`;
  }

  xml(): string {
    return [...this.indexes.keys()].map((text) => `<si><t xml:space="preserve">${escapedText(text)}</t></si>`).join("");
  }
}
