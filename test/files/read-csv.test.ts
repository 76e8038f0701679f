import { readFiles } from "../../src/files/read/read-files";

const utf8 = (text: string) => new TextEncoder().encode(text);
const readCsv = (content: string | Uint8Array, name = "wishes.csv") =>
  readFiles([{ name, bytes: typeof content === "string" ? utf8(content) : content }]);

const TEXT = "Name,Category\r\nChloé 王,2\r\n";
const ROWS = [
  ["Name", "Category"],
  ["Chloé 王", "2"],
];

test.each(
  Object.entries({
    "UTF-8": TEXT,
    "a byte-order mark": `\ufeff${TEXT}`,
    "UTF-16": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16(),
    "UTF-16 without a mark": Buffer.from(TEXT, "utf16le"),
    semicolons: TEXT.replaceAll(",", ";"),
    tabs: TEXT.replaceAll(",", "\t"),
    "a stated delimiter": `sep=~\n${TEXT.replaceAll(",", "~")}`,
    "old Mac line ends": TEXT.replaceAll("\r\n", "\r"),
    "rows that are merely formatted": TEXT + ",\r\n".repeat(200_000),
  }),
)("reads %s", (_name, content) => {
  const { grids, problems } = readCsv(content);
  expect([grids, problems]).toEqual([[{ name: "wishes.csv", top: 0, left: 0, rows: ROWS }], []]);
});

/** Encodes by trying every code of a page, since Node only decodes them. */
function encode(text: string, encoding: string): Uint8Array {
  const codes = new Map<string, number[]>();
  const decoder = new TextDecoder(encoding);
  for (let code = 0xffff; code >= 0; code--) {
    const bytes = code < 256 ? [code] : [code >> 8, code & 255];
    codes.set(decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode(), bytes);
  }
  return Uint8Array.from([...text].flatMap((letter) => codes.get(letter)!));
}

test.each([
  ["windows-1252", ["Chloé d’Arcy", "Šárka Weiß"]],
  ["windows-1252", ["Åsa Öberg", "Søren Ærø"]],
  ["windows-1250", ["Łucja Wałęsa", "Michał Dąb"]],
  ["windows-1254", ["Ayşe Yıldız", "İlker Doğan"]],
  ["windows-1251", ["Иван Орлов", "Мария Белова"]],
  ["windows-1253", ["Ελένη Παππά", "Νίκος Σταύρου"]],
  ["windows-1255", ["נועה לוי", "דוד כהן"]],
  ["windows-1256", ["نور حداد", "علي منصور"]],
  ["gbk", ["王伟", "张丽华", "欧阳明"]],
  ["euc-kr", ["김민준", "박서연"]],
  ["shift_jis", ["佐藤 ゆき", "田中 一郎"]],
])("guesses %s from %j, and says so", (encoding, names) => {
  const { grids, problems } = readCsv(
    encode(["Name,Category", ...names.map((name) => `${name},2`)].join("\n"), encoding),
  );
  expect(grids[0].rows.slice(1).map(([name]) => name)).toEqual(names);
  expect(problems).toMatchObject([
    { code: "guessed-encoding", message: expect.stringContaining(`${encoding}, which gives "${names[0]}"`) },
  ]);
});

test.each([
  ["Name;Max load;Ranking\nInes;1,5;A,B,C,D,E", ["Ines", "1,5", "A,B,C,D,E"]],
  ["Name,Ranking\nInes,A;B;C;D", ["Ines", "A;B;C;D"]],
  ["Wishes, spring, final\nName\tRanking\nInes\tA, B", ["Ines", "A, B"]],
  ['Name, Ranking\nInes, "A, B"', ["Ines", "A, B"]],
  ['Name,Ranking\nInes "Nes" Duval,"A\r\nB"', ['Ines "Nes" Duval', "A\nB"]],
  ['Name,Code\n\'=1+1,="007"', ["=1+1", "007"]],
  ["Name;Category;Ranking\nInes;2;", ["Ines", "2"]],
])("splits %j", (text, lastRow) => expect(readCsv(text).grids[0].rows.at(-1)).toEqual(lastRow));

test("a stray byte in UTF-8 is reported, and spoils nothing else", () => {
  const { grids, problems } = readCsv(
    Buffer.concat([utf8(`${TEXT}Zoë Müller,1\nRen`), Buffer.from([0xe9]), utf8(",3")]),
  );
  expect(grids[0].rows.slice(0, 2)).toEqual(ROWS);
  expect(problems).toMatchObject([{ severity: "warning", message: expect.stringContaining("Ren\ufffd") }]);
});

test("blank lines keep their place, so that cells are named as Excel shows them", () => {
  expect(readCsv("\nName,Category\n\nInes,2").grids[0].rows[3]).toEqual(["Ines", "2"]);
});

test("files of one name are told apart", () => {
  const { grids } = readFiles(["a/x.csv", "b\\x.csv"].map((name) => ({ name, bytes: utf8(TEXT) })));
  expect(grids.map(({ name }) => name)).toEqual(["x.csv", "x.csv (2)"]);
});

test.each([
  ["is empty", ""],
  ["not closed", 'Name,Category\nInes,2\n"Yuki,2\nTomas,3'],
  ["neither an .xlsx workbook nor CSV", Uint8Array.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13, 1, 2, 3, 4])],
  ["100,000 rows", "a,b\n".repeat(100_001)],
  ["16,384 columns", "a,".repeat(20_000)],
  ["32,767 characters", "a".repeat(40_000)],
  ["20 MB", new Uint8Array(20 * 2 ** 20 + 1)],
])("refuses a file and says why: %s", (words, content) => {
  const { grids, problems } = readCsv(content);
  expect(grids).toEqual([]);
  expect(problems).toMatchObject([{ severity: "error", message: expect.stringContaining(words) }]);
});

test("reads a file at the limit of rows", () =>
  expect(readCsv("a,b\n".repeat(100_000)).grids[0].rows).toHaveLength(100_000));

test("a long file keeps every row, also with line breaks in cells and marks at their starts", () => {
  const rows = Array.from({ length: 1000 }, (_, at) => [`${at > 0 ? "\ufeff" : ""}${at}`, `a\n${at}`]);
  const text = rows.map(([number, lines]) => `${number},"${lines}"`).join("\n");
  const [grid] = readFiles([{ name: "long.csv", bytes: new TextEncoder().encode(text) }]).grids;
  expect(grid.rows.map(([number, lines]) => [Number(number), lines])).toEqual(rows.map(([, lines], at) => [at, lines]));
});
