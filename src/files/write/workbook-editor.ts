import type { Steps } from "../../report/steps";
import {
  type Relationship,
  relationshipsIn,
  relationshipsPath,
  NAMESPACE,
  type Package,
  partKey,
} from "../xlsx/package";
import { childNamed, tag, UnsafeToEdit, XmlDocument, type XmlElement } from "../xlsx/xml";

export const TYPES_PATH = "[Content_Types].xml";
export const CONTENT_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Excel refuses a file whose extension is not that of its content. */
export type WorkbookFormat = "xlsx" | "xlsm";

const WORKBOOK_TYPES: Readonly<Record<WorkbookFormat, string>> = {
  xlsx: `${CONTENT_TYPE}.sheet.main+xml`,
  xlsm: "application/vnd.ms-excel.sheet.macroEnabled.main+xml",
};

/** Programs built on .NET give every element a prefix, and Allot writes none. */
function withoutPrefix(xml: string, namespace: string): string {
  const [root = "", prefix] = /<(?:(\w+):)?\w[^>]*>/.exec(xml) ?? [];
  if (!root.includes(`xmlns:${prefix}="${namespace}"`) || /\sxmlns=|<!\[CDATA/.test(xml)) return xml;
  return xml.replace(`xmlns:${prefix}=`, `xmlns="${namespace}" $&`).replace(new RegExp(`(</?)${prefix}:`, "g"), "$1");
}

/** A part that may be edited. Those of "Strict" workbooks are in another namespace, and may not. */
export function* editable(
  parts: Package,
  path: string | undefined,
  namespace: string = NAMESPACE.main,
  looksInto?: (element: XmlElement) => boolean,
): Steps<XmlDocument> {
  const document = yield* XmlDocument.parse(withoutPrefix(yield* parts.text(path), namespace), looksInto);
  if (document.root.attributes.xmlns !== namespace) throw new UnsafeToEdit();
  return document;
}

/** A workbook that is being changed. It keeps its parts, their relationships and their content types in step. */
export class WorkbookEditor {
  readonly relationships: readonly Relationship[];
  /** Its entries for sheets, as they were. */
  readonly sheets: readonly XmlElement[];
  private lastId: number;

  private constructor(
    readonly parts: Package,
    private readonly path: string,
    readonly workbook: XmlDocument,
    private readonly relationshipList: XmlDocument,
    private readonly types: XmlDocument,
  ) {
    this.relationships = relationshipsIn(relationshipList, path);
    this.sheets = childNamed(workbook.root, "sheets")?.children ?? [];
    this.lastId = this.sheets.reduce((last, { attributes }) => Math.max(last, Number(attributes.sheetId) || 0), 0);
  }

  static *of(parts: Package): Steps<WorkbookEditor> {
    const path = yield* parts.workbookPath();
    const relationships = yield* editable(parts, relationshipsPath(path), NAMESPACE.relationships);
    return new WorkbookEditor(
      parts,
      path,
      yield* editable(parts, path),
      relationships,
      yield* editable(parts, TYPES_PATH, NAMESPACE.types),
    );
  }

  /** Without a `format` it keeps its macros, if it may have any. A template becomes a workbook. */
  setFormat(format?: WorkbookFormat): void {
    const type = this.types.root.children.find(({ attributes }) => /\.main\+xml$/.test(attributes.ContentType ?? ""));
    if (!type) throw new UnsafeToEdit();
    const wanted = format ?? (/macroEnabled/i.test(type.attributes.ContentType ?? "") ? "xlsm" : "xlsx");
    this.types.change(type, { ContentType: WORKBOOK_TYPES[wanted] });
    if (wanted === "xlsm") return;
    if (this.relationships.some(({ kind }) => /macrosheet/i.test(kind))) throw new UnsafeToEdit();
    for (const link of this.relationships.filter(({ kind }) => kind === "vbaProject")) this.removePart(link);
  }

  pathOf(kind: string): string | undefined {
    return this.relationships.find((link) => link.kind === kind)?.path;
  }

  /** Makes room for a worksheet. Its number is free as a sheet's id, a link's id and a file name. */
  addSheet(): { id: number; path: string } {
    // Some readers find worksheets by this name alone.
    const nameOf = (id: number): string => `worksheets/sheet${id}.xml`;
    const isTaken = (id: number): boolean =>
      this.parts.has(this.beside(nameOf(id))) || this.relationships.some((link) => link.id === `rId${id}`);
    while (isTaken(++this.lastId));
    return { id: this.lastId, path: this.addPart("worksheet", `rId${this.lastId}`, nameOf(this.lastId)) };
  }

  /** Makes room for a part beside the workbook's own, and returns its path. */
  addPart(kind: string, id: string, name: string): string {
    const path = this.beside(name);
    if (this.parts.has(path) || this.relationships.some((link) => link.id === id)) throw new UnsafeToEdit();
    const link = { Id: id, Type: `${NAMESPACE.relationshipTypes}/${kind}`, Target: name };
    this.relationshipList.change(this.relationshipList.root, {}, tag("Relationship", link));
    this.forgetType(path);
    const type = { PartName: `/${path}`, ContentType: `${CONTENT_TYPE}.${kind}+xml` };
    this.types.change(this.types.root, {}, tag("Override", type));
    return path;
  }

  removePart({ path, element }: Relationship): void {
    this.parts.remove(path);
    this.parts.remove(relationshipsPath(path));
    this.relationshipList.replace(element);
    this.forgetType(path);
  }

  /** Puts the changed lists back among the parts. */
  close(): void {
    this.parts.put(this.path, this.workbook.pieces());
    this.parts.put(relationshipsPath(this.path), this.relationshipList.pieces());
    this.parts.put(TYPES_PATH, this.types.pieces());
  }

  private beside(name: string): string {
    return this.path.replace(/[^/]*$/, name);
  }

  private forgetType(path: string): void {
    const { children } = this.types.root;
    const at = children.findIndex(({ attributes }) => partKey(attributes.PartName ?? "") === partKey(path));
    if (at >= 0) this.types.replace(children.splice(at, 1)[0]);
  }
}
