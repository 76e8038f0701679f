import fc from "fast-check";
import { fingerprintOf } from "../../src/input/fingerprint";
import { readDepartment } from "../../src/input/read-department";
import type { CellValue } from "../../src/model/grid";
import { grid, rowsOf } from "./fixtures";

const SEED = 20270104;

/** A department in which every column matters. */
const SHEETS = Object.entries({
  "a.csv": `Course | Type | Term | Section | Meets | Credits | Split
    GEO 110 | Required | Fall | 001 | MW 9:00-9:50 | 3 | no
    GEO 110 | Required | Fall | 002 | TR 9:00-9:50 | 3 | no
    GEO 220 | Elective | Spring | 001 | F 10:00-12:00 | 4 | yes`,
  "b.csv": `Name | Max credits | Min credits | Max Fall | Max preps | Unavailable
    Orla Venn | 7 | 3 | 3 | 2 | Fridays
    Piet Maro | 6 | 0 | 6 | 1 |`,
  "c.csv": `Name | Choice 1 | Choice 2
    Orla Venn | GEO 220 | GEO 110
    Piet Maro | GEO 110 |`,
  "d.csv": `Instructor | Course | Rule | Term | Section
    Piet Maro | GEO 110 | never | Fall | 002`,
}).map(([name, sheet]) => ({ name, rows: rowsOf(sheet) }));

const HEADERS = SHEETS.flatMap(({ rows }, sheet) =>
  rows[0].map((header, column) => ({ sheet, column, header: String(header) })),
);
const strangeWord = ({ sheet, column }: (typeof HEADERS)[number]) => `Zw${"abcd"[sheet]}ö${"abcdefg"[column]}`;

function readWith(renamed: typeof HEADERS, glossary: CellValue[][] = []) {
  const grids = SHEETS.map(({ name, rows }, sheet) => {
    const headers = rows[0].map((header, column) => {
      const strange = renamed.find((other) => other.sheet === sheet && other.column === column);
      return strange ? strangeWord(strange) : header;
    });
    return grid(name, [headers, ...rows.slice(1)]);
  });
  return readDepartment([...grids, grid("e.csv", [["Word", "Means"], ...glossary])]);
}

const EXPECTED = fingerprintOf(readWith([]).department!);
const someHeaders = fc.subarray(HEADERS, { minLength: 1 });

test("headers in strange words, with a Glossary, give the same department", () => {
  const check = (renamed: typeof HEADERS) => {
    const { department } = readWith(
      renamed,
      renamed.map((header) => [strangeWord(header), header.header]),
    );
    expect(fingerprintOf(department!)).toBe(EXPECTED);
  };
  fc.assert(fc.property(someHeaders, check), { seed: SEED, numRuns: 25 });
});

test.each(HEADERS)("without one, a strange word for $header on sheet $sheet is never misread in silence", (header) => {
  const { department, problems } = readWith([header]);
  const isNamed = problems.some(
    ({ sheet, message }) => sheet === SHEETS[header.sheet].name && message.includes(strangeWord(header)),
  );
  const isUnread = problems.some(
    ({ sheet, code }) => sheet === SHEETS[header.sheet].name && /^(unused|missing)-sheet$/.test(code),
  );
  expect(isNamed || isUnread || (department !== null && fingerprintOf(department) === EXPECTED)).toBe(true);
});

test("whatever the sheets and the Glossary hold, every lead has a sheet to open", () => {
  const words = [
    ...new Set(SHEETS.flatMap(({ rows }) => rows.flat())),
    "Word",
    "Means",
    "ignore",
    "Rank",
    "Favourite",
    "If needed",
    "a.csv",
    "(",
    -1,
    null,
    true,
  ];
  const edits = fc.array(fc.tuple(fc.nat(4), fc.nat(3), fc.nat(6), fc.constantFrom(...words)), {
    maxLength: 25,
    size: "max",
  });
  const check = (changes: [number, number, number, CellValue][]) => {
    const sheets = [
      ...SHEETS,
      {
        name: "e.csv",
        rows: [
          ["Word", "Means", "Sheet"],
          ["Term", "ignore"],
        ],
      },
    ].map(({ name, rows }) => ({
      name,
      rows: Array.from({ length: 4 }, (_, row) =>
        Array.from({ length: 7 }, (_, column): CellValue => rows[row]?.[column] ?? ""),
      ),
    }));
    for (const [sheet, row, column, value] of changes) sheets[sheet].rows[row][column] = value;
    const { problems, sheetViews } = readDepartment(sheets.map(({ name, rows }) => grid(name, rows)));
    const names = sheetViews.map(({ name }) => name);
    expect(problems.filter(({ unknown }) => unknown && !names.includes(unknown.sheet))).toEqual([]);
  };
  fc.assert(fc.property(edits, check), { seed: SEED, numRuns: 100 });
});
