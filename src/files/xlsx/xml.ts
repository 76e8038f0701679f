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

export type AttributeValues = Readonly<Record<string, string | number | boolean | undefined>>;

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
