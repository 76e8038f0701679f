import { NAMESPACE, Package } from "../xlsx/package";
import { tag, XML_DECLARATION } from "../xlsx/xml";
import { CONTENT_TYPE, TYPES_PATH } from "./open-book";
import { FONT } from "./styles";

const TYPES = [
  tag("Default", { Extension: "rels", ContentType: "application/vnd.openxmlformats-package.relationships+xml" }),
  tag("Default", { Extension: "xml", ContentType: "application/xml" }),
  tag("Override", { PartName: "/xl/workbook.xml", ContentType: `${CONTENT_TYPE}.sheet.main+xml` }),
  tag("Override", { PartName: "/xl/styles.xml", ContentType: `${CONTENT_TYPE}.styles+xml` }),
];

const WORKBOOK = [
  "<workbookPr/>",
  '<bookViews><workbookView xWindow="0" yWindow="0" windowWidth="28800" windowHeight="16000"/></bookViews>',
  "<sheets/>",
  '<calcPr calcId="171027"/>',
];

/** Excel takes the first two fills for these, whatever they say. */
const STYLES = [
  `<fonts count="1"><font><sz val="${FONT.size}"/><name val="${FONT.name}"/><family val="2"/></font></fonts>`,
  '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>',
  '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>',
  '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
  '<cellXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/></cellXfs>',
  '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
];

export const BLANK_STYLES = tag("styleSheet", { xmlns: NAMESPACE.main }, STYLES.join(""));

function link(kind: string, Target: string): string {
  const relationship = tag("Relationship", { Id: kind, Type: `${NAMESPACE.linkTypes}/${kind}`, Target });
  return tag("Relationships", { xmlns: NAMESPACE.links }, relationship);
}

/** A workbook without sheets. A new workbook is this one with sheets added. */
export function blankPackage(): Package {
  const parts = {
    [TYPES_PATH]: tag("Types", { xmlns: NAMESPACE.types }, TYPES.join("")),
    "_rels/.rels": link("officeDocument", "xl/workbook.xml"),
    "xl/workbook.xml": tag("workbook", { xmlns: NAMESPACE.main, "xmlns:r": NAMESPACE.linkTypes }, WORKBOOK.join("")),
    "xl/_rels/workbook.xml.rels": link("styles", "styles.xml"),
    "xl/styles.xml": BLANK_STYLES,
  };
  return new Package(Object.entries(parts).map(([name, xml]) => ({ name, pieces: [XML_DECLARATION + xml] })));
}
