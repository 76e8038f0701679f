import { SaxesParser } from "saxes";
import type { Steps } from "../../report/steps";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their namespace prefix. `end` is where their tag ends in the text. */
interface XmlHandlers {
  open?(element: string, attributes: Attributes, end: number): void;
  close?(element: string, end: number): void;
  text?(text: string): void;
  /** Asked now and then, when an element has just closed at `end`. It may pass over whole elements after it. */
  resumeAt?(end: number): number;
}

const PIECE = 32_768;

/** Throws on XML that is not well formed. */
export function* walkXml(xml: string, { open, close, text, resumeAt }: XmlHandlers): Steps {
  const parser = new SaxesParser({ xmlns: false, position: false } as const);
  let [skipped, closedAt] = [0, -1];
  parser.on("opentag", ({ name, attributes }) => open?.(localName(name), attributes, skipped + parser.position));
  parser.on("closetag", ({ name }) => {
    closedAt = skipped + parser.position;
    close?.(localName(name), closedAt);
  });
  parser.on("text", (content) => text?.(content));
  parser.on("cdata", (content) => text?.(content));
  for (let at = 0; at < xml.length;) {
    const end = xml.indexOf(">", at + PIECE) + 1 || xml.length;
    parser.write(xml.slice(at, end));
    for (at = end; resumeAt && closedAt === at; closedAt = at) {
      const next = resumeAt(at);
      if (next === at) break;
      [skipped, at] = [skipped + next - at, next];
      yield;
    }
    yield;
  }
  parser.close();
}

function localName(element: string): string {
  return element.slice(element.indexOf(":") + 1);
}

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

type AttributeValues = Readonly<Record<string, string | number | boolean | undefined>>;

export function escapedXml(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&${{ "&": "amp", "<": "lt", ">": "gt" }[sign] ?? "quot"};`);
}

export function unescapedXml(xml: string): string {
  const signs: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
  return xml.replace(/&(#?)(\w+);/g, (whole, isCode: string, name: string) =>
    isCode ? String.fromCodePoint(Number(`0${name}`)) : (signs[name] ?? whole),
  );
}

/** True is written as 1. An attribute that is false or undefined is left out. */
export function attributeText(attributes: AttributeValues): string {
  const quoted = (value: string): string => escapedXml(value).replace(/[\t\n\r]/g, (c) => `&#${c.charCodeAt(0)};`);
  return Object.entries(attributes)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => ` ${name}="${value === true ? 1 : quoted(String(value))}"`)
    .join("");
}

/** An element. Its `content` is XML already. */
export function tag(name: string, attributes: AttributeValues = {}, content: string = ""): string {
  return `<${name}${attributeText(attributes)}${content ? `>${content}</${name}>` : "/>"}`;
}

/** A workbook is not laid out as Excel and its like write it, so it is not safe to edit. */
export class UnsafeToEdit extends Error {}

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
