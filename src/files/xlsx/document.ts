import type { Steps } from "../../report/steps";
import { type Attributes, attributeText, type AttributeValues, walkXml, XML_DECLARATION } from "./xml";

/** A workbook is not laid out as Excel and its like write it, so it is not safe to edit. */
export class Unfamiliar extends Error {}

/** An element, and where it stands in the text. */
export interface XmlElement {
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: XmlElement[];
  readonly start: number;
  readonly contentStart: number;
  end: number;
}

export function childNamed(parent: XmlElement | undefined, name: string): XmlElement | undefined {
  return parent?.children.find((child) => child.name === name);
}

/** An XML part. Edits go to the places that the parser found, so all else stays as it was. */
export class XmlDocument {
  private readonly splices: [from: number, to: number, text: string][] = [];
  private readonly changes = new Map<XmlElement, { attributes: AttributeValues; appended: string }>();

  private constructor(
    private readonly xml: string,
    readonly root: XmlElement,
  ) {}

  /** It knows the children of only those elements for which `looksInto` holds. */
  static *parse(xml: string, looksInto: (element: XmlElement) => boolean = () => true): Steps<XmlDocument> {
    const top: XmlElement[] = [];
    const path: { element?: XmlElement; children?: XmlElement[] }[] = [{ children: top }];
    yield* walkXml(xml, {
      open(name, attributes, end) {
        const siblings = path[path.length - 1].children;
        // No "<" can stand within a tag.
        const element = siblings && {
          name,
          attributes,
          children: [],
          start: xml.lastIndexOf("<", end - 1),
          contentStart: end,
          end,
        };
        if (element) siblings.push(element);
        path.push({ element, children: element && looksInto(element) ? element.children : undefined });
      },
      close(_, end) {
        const element = path.pop()?.element;
        if (element) element.end = end;
      },
    });
    return new XmlDocument(xml, top[0]);
  }

  /** What lies between an element's tags, as XML. */
  contentOf(element: XmlElement): string {
    return this.xml.slice(element.contentStart, this.contentEnd(element));
  }

  replace({ start, end }: XmlElement, xml: string = ""): void {
    this.splices.push([start, end, xml]);
  }

  insertBefore({ start }: XmlElement, xml: string): void {
    this.splices.push([start, start, xml]);
  }

  /** The format fixes the order of elements, so a new one goes after the last of those that must precede it. */
  insertAfter(earlier: readonly string[], xml: string): void {
    const end = this.root.children.filter(({ name }) => earlier.includes(name)).at(-1)?.end ?? this.root.contentStart;
    this.splices.push([end, end, xml]);
  }

  /** Sets attributes, and adds XML after the element's children. */
  change(element: XmlElement, attributes: AttributeValues, appended: string = ""): void {
    const earlier = this.changes.get(element);
    this.changes.set(element, {
      attributes: { ...(earlier?.attributes ?? element.attributes), ...attributes },
      appended: (earlier?.appended ?? "") + appended,
    });
  }

  *pieces(): Iterable<string> {
    const splices = [...this.splices];
    for (const [element, { attributes, appended }] of this.changes) {
      const { name, start, contentStart, end } = element;
      const [opening, contentEnd] = [`<${name}${attributeText(attributes)}>`, this.contentEnd(element)];
      if (contentStart === end) splices.push([start, end, `${opening}${appended}</${name}>`]);
      else splices.push([start, contentStart, opening], [contentEnd, contentEnd, appended]);
    }
    yield XML_DECLARATION;
    let at = this.root.start;
    for (const [from, to, text] of splices.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
      yield this.xml.slice(at, from) + text;
      at = to;
    }
    yield this.xml.slice(at);
  }

  private contentEnd({ contentStart, end }: XmlElement): number {
    return contentStart === end ? end : this.xml.lastIndexOf("<", end - 1);
  }
}
