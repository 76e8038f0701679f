import { randomBytes } from "node:crypto";
import ExcelJS from "exceljs";
import fc from "fast-check";
import { strToU8, unzipSync, Zip, ZipPassThrough, zipSync } from "fflate";
import { readFiles } from "../../src/files/read/read-files";
import { hasErrors } from "../../src/model/problem";

const readXlsx = (bytes: Uint8Array, name = "plan.xlsx") => readFiles([{ name, bytes }]);

/** A package of one sheet, written the plain way, with parts in unusual places. */
function packageOf(sheetData: string, { strings = "", prefix = "", after = "", settings = "" } = {}): Uint8Array {
  const relationship = (id: string, kind: string, target: string) =>
    `<Relationship Id="${id}" Type="http://x/${kind}" Target="${target}"/>`;
  const prefixed = (xml: string) => strToU8(prefix ? xml.replace(/<(\/?)(?=\w)/g, `<$1${prefix}:`) : xml);
  return zipSync(
    {
      "_rels/.rels": strToU8(
        `<Relationships>${relationship("r1", "officeDocument", "/book/Main.xml")}</Relationships>`,
      ),
      "book/Main.xml": prefixed(
        `<workbook>${settings}<sheets><sheet name="R&amp;D" r:id="r1"/><sheet name="Chart" r:id="r3"/></sheets></workbook>`,
      ),
      "book/_rels/Main.xml.rels": strToU8(
        `<Relationships>${relationship("r1", "worksheet", "../one.xml")}${relationship("r2", "sharedStrings", "s.xml")}${relationship("r3", "chartsheet", "c.xml")}</Relationships>`,
      ),
      "book/s.xml": prefixed(`<sst>${strings}</sst>`),
      "one.xml": prefixed(`<worksheet><sheetData>${sheetData}</sheetData>${after}</worksheet>`),
    },
    { level: 1 },
  );
}

const row = (number: number, column = "A") => `<row r="${number}"><c r="${column}${number}"><v>1</v></c></row>`;

/** Rewrites the unpacked size that the archive's directory declares for its last entry. */
function declaring(size: number, bytes: Uint8Array): Uint8Array {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(size, copy.lastIndexOf("PK\x01\x02") + 24);
  return copy;
}

test("gives each kind of cell as Excel would", async () => {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet("Wishes");
  sheet.getRow(3).values = [
    { richText: [{ text: "Ines " }, { text: "Duval", font: { bold: true } }] },
    { text: "MA 101", hyperlink: "https://example.org/" },
    { formula: "1+1", result: 2 },
    { formula: 'A1&"x"', result: "x" },
    { error: "#N/A" },
    new Date(Date.UTC(2026, 0, 1, 12)),
    true,
    "007",
  ] as ExcelJS.CellValue[];
  sheet.mergeCells("A3:A4");
  sheet.getCell("C4").value = 1.5;
  sheet.getCell("Z900").font = { bold: true };
  workbook.addWorksheet("Empty");
  expect(readXlsx(new Uint8Array(await workbook.xlsx.writeBuffer()))).toMatchObject({
    grids: [
      {
        name: "Wishes",
        top: 2,
        left: 0,
        rows: [
          ["Ines Duval", "MA 101", 2, "x", "#N/A", 46023.5, true, "007"],
          ["", "", 1.5],
        ],
      },
      { name: "Empty", top: 0, left: 0, rows: [] },
    ],
    problems: [],
  });
});

test.each(["", "x"])("reads inline strings, escapes and cells without addresses, with prefix %j", (prefix) => {
  const strings = "<si><t>佐藤</t><rPh><t>サトウ</t></rPh></si><si><t/></si><si><t>a_x000D_&amp;&#x20BB7;</t></si>";
  const cells = '<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="s"><v>2</v></c>';
  const inline =
    '<c r="B2" t="inlineStr"><is><r><t>MA</t></r><r><t xml:space="preserve"> </t></r><r><t>101</t></r></is></c>';
  expect(readXlsx(packageOf(`<row>${cells}</row><row>${inline}</row><row/>`, { strings, prefix })).grids).toEqual([
    {
      name: "R&D",
      top: 0,
      left: 0,
      rows: [
        ["佐藤", "", "a\r&𠮷"],
        ["", "MA 101"],
      ],
    },
  ]);
});

test("a formula without its result is reported, but one that gives empty text is not", () => {
  const cells = '<c r="A1" t="str"><f>""</f><v></v></c><c r="B1"><f>C1</f><v/></c>';
  expect(readXlsx(packageOf(`<row r="1">${cells}</row>`)).problems).toMatchObject([
    { code: "uncalculated-formula", cell: "B1" },
  ]);
});

test("a sheet formatted down to its last row is as long as its values", () => {
  const formatted = `${'<row s="1"/>'.repeat(1_048_574)}<row r="1048576"><c r="A1048576" s="1"/></row>`;
  expect(readXlsx(packageOf(row(1) + formatted)).grids[0].rows).toEqual([[1]]);
});

const rowsOf = (...args: Parameters<typeof packageOf>) => readXlsx(packageOf(...args)).grids[0]?.rows;

test.each([
  [
    "a checkbox",
    "<controls><control><anchor><from><xdr:col>1</xdr:col><xdr:row>2</xdr:row></from></anchor></control></controls>",
  ],
  ["an extension", '<extLst><ext><xm:f>A1</xm:f><x:row r="9"><x:c r="A9"><x:v>5</x:v></x:c></x:row></ext></extLst>'],
  ["a comment", '<!-- <row r="900000"><c><v>5</v></c></row> <mergeCell ref="A1:A9"/> -->'],
])("%s beside the cells is not taken for them", (_, after) => {
  expect(rowsOf("", { after })).toEqual([]);
  expect(rowsOf(`${row(1)}<row r="2"/>`, { after })).toEqual([[1]]);
});

test("markup that is only text does not hide the cells after it", () => {
  const formats = Array.from({ length: 9000 }, (_, at) => `<row r="${at + 2}"><c r="A${at + 2}" s="1"/></row>`).join(
    "",
  );
  const quoted = `<row r="1"><c t="str"><v><![CDATA[</row>${formats}]]></v></c></row>`;
  const rows = rowsOf(`${quoted}<!--${formats}-->${formats}<row><c><v >7</v ></c></row>`);
  expect([rows[0], rows.length, rows.at(-1)]).toEqual([[`</row>${formats}`], 9002, [7]]);
});

test("a cell with both runs and a value says it once", () => {
  const cells = ['t="inlineStr"><v>1</v><is><t>1</t></is>', 't="inlineStr"><v>2</v>', "><v>3</v><is><t>3</t></is>"];
  expect(rowsOf(`<row>${cells.map((cell) => `<c ${cell}</c>`).join("")}</row>`)).toEqual([["1", "2", 3]]);
});

test.each([
  ["2026-01-01T12:00:00Z", 46023.5, ""],
  ["2026-01-01", 46023, ""],
  ["2026-01-01", 44561, '<workbookPr date1904="1"/>'],
  ["1900-01-01T00:00:00", 1, ""],
  ["09:00:00.000", 0.375, ""],
  ["1899-12-30T09:00:00", 0.375, ""],
  ["1899-12-31T09:00", 0.375, ""],
  ["PT13H30M", 0.5625, ""],
  ["soon", "soon", ""],
])("the date cell %s is %j", (text, value, settings) => {
  expect(rowsOf(`<row><c t="d"><v>${text}</v></c></row>`, { settings })).toEqual([[value]]);
});

test("an archive is read by its directory, whatever its files hold", () => {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [name, bytes] of Object.entries({ "embedded.xlsx": packageOf(row(7)), ...unzipSync(packageOf(row(1))) })) {
    const file = new ZipPassThrough(name);
    zip.add(file);
    file.push(bytes, true);
  }
  zip.end();
  expect(readXlsx(Buffer.concat(chunks)).grids).toMatchObject([{ top: 0, rows: [[1]] }]);
});

const compoundFile = (stream: string) =>
  Buffer.concat([Buffer.from("d0cf11e0a1b11ae1", "hex"), Buffer.from(stream, "utf16le")]);

test.each([
  ["100,000 rows", () => packageOf(row(1) + row(1_048_576))],
  ["20,000,000 cells", () => packageOf(Array.from({ length: 1300 }, (_, at) => row(at + 1, "XFD")).join(""))],
  ["limit of 200 MB", () => declaring(200 * 2 ** 20, packageOf(randomBytes(250_000).toString("hex")))],
  ["more than it declares", () => declaring(100, packageOf(" ".repeat(1_000_000)))],
  ["damaged", () => packageOf(row(1)).subarray(0, 300)],
  ["damaged", () => packageOf('<row r="1"><c><v>1</c></row>')],
  ["damaged", () => packageOf('<row r="1"><c t="s"><v>5</v></c></row>')],
  ["damaged", () => strToU8("Name,Category")],
  ["password-protected", () => compoundFile("EncryptedPackage")],
  ["old .xls format", () => compoundFile("Workbook")],
])("refuses a workbook and says why: %s", (words, bytes) => {
  const { grids, problems } = readXlsx(bytes());
  expect(grids).toEqual([]);
  expect(problems).toMatchObject([
    { severity: "error", message: expect.stringContaining(words), remedy: expect.any(String) },
  ]);
});

test("another program's archive is not called damaged", () => {
  expect(readXlsx(zipSync({ "content.xml": strToU8("<a/>") }), "plan.ods").problems).toMatchObject([
    { code: "unknown-format" },
  ]);
});

test("a workbook with any bytes changed gives sheets or an error", () => {
  const original = packageOf(row(1) + row(2));
  const damage = fc.array(fc.tuple(fc.nat(original.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(damage, (changes) => {
      const bytes = original.slice();
      for (const [at, byte] of changes) bytes[at] = byte;
      const { grids, problems } = readXlsx(bytes);
      expect(grids.length === 0).toBe(hasErrors(problems));
    }),
    { seed: 11, numRuns: 150 },
  );
});

test("a cell merged down over rules counts for each, and a plain blank stays blank", async () => {
  const workbook = new ExcelJS.Workbook();
  const sheet = workbook.addWorksheet("Rules");
  sheet.addRows([[], ["Instructor", "Course", "Rule", "Load"], ["Ines", "MA 101", "must", 1]]);
  sheet.addRows([[null, "MA 210", "must"], [], [null, "MA 220", "never"]]);
  sheet.mergeCells("A3:A5");
  sheet.mergeCells("D3:D4");
  const { grids } = readXlsx(new Uint8Array(await workbook.xlsx.writeBuffer()));
  expect(grids[0].rows.slice(2)).toEqual([["Ines", "MA 210", "must", 1], [], ["", "MA 220", "never"]]);
});
