import type { Steps } from "../../report/steps";
import { XmlDocument, type XmlElement } from "./xml";
import { type TextEntry, unpackedText, type ZipEntry } from "./zip";

export const NAMESPACE = {
  main: "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
  relationships: "http://schemas.openxmlformats.org/package/2006/relationships",
  relationshipTypes: "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
  types: "http://schemas.openxmlformats.org/package/2006/content-types",
} as const;

/** A relationship from one part to another. */
export interface Relationship {
  readonly id?: string;
  /** Such as "worksheet" or "styles". */
  readonly kind: string;
  readonly path: string;
  readonly element: XmlElement;
}

export class MissingPart extends Error {}

/** Programs differ in the case and the slashes of a part's name. */
export function partKey(path: string): string {
  return path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();
}

export function relationshipsPath(owner: string): string {
  return owner.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);
}

export function relationshipsIn({ root }: XmlDocument, owner: string): Relationship[] {
  const internal = root.children.filter(({ attributes }) => attributes.TargetMode !== "External");
  return internal.map((element) => {
    const { Id, Type = "", Target = "" } = element.attributes;
    const path = decodeURI(new URL(Target, `file:///${owner}`).pathname).slice(1);
    return { id: Id, kind: Type.slice(Type.lastIndexOf("/") + 1), path, element };
  });
}

/** The link of an entry in a workbook's list of sheets. */
export function relationshipOf(
  { attributes }: XmlElement,
  relationships: readonly Relationship[],
): Relationship | undefined {
  const id = attributes[Object.keys(attributes).find((name) => name.endsWith(":id")) ?? ""];
  return relationships.find((link) => link.id === id);
}

/** The parts of an .xlsx file. Each is unpacked only when it is asked for. */
export class Package {
  private readonly parts: Map<string, ZipEntry | TextEntry>;

  constructor(entries: readonly (ZipEntry | TextEntry)[]) {
    this.parts = new Map(entries.map((entry) => [partKey(entry.name), entry]));
  }

  entries(): (ZipEntry | TextEntry)[] {
    return [...this.parts.values()];
  }

  has(path: string): boolean {
    return this.parts.has(partKey(path));
  }

  *text(path: string | undefined): Steps<string> {
    const part = this.parts.get(partKey(path ?? ""));
    if (!part) throw new MissingPart();
    return "pieces" in part ? [...part.pieces].join("") : yield* unpackedText(part);
  }

  *relationships(owner: string): Steps<Relationship[]> {
    const path = relationshipsPath(owner);
    return this.has(path) ? relationshipsIn(yield* XmlDocument.parse(yield* this.text(path)), owner) : [];
  }

  *workbookPath(): Steps<string> {
    return (yield* this.relationships("")).find(({ kind }) => kind === "officeDocument")?.path ?? "xl/workbook.xml";
  }

  /** The pieces are kept, since a part may be read again before it is packed. */
  put(path: string, pieces: Iterable<string>): void {
    const name = this.parts.get(partKey(path))?.name ?? path;
    this.parts.set(partKey(path), { name, pieces: [...pieces] });
  }

  remove(path: string): void {
    this.parts.delete(partKey(path));
  }
}
