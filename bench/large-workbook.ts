import { writeXlsx } from "../src/files/write/xlsx";
import type { CellValue } from "../src/model/grid";
import { seededRandom } from "../src/model/random";
import type { SetupStyle } from "../src/report/setup/styles";

type Sheets = Record<string, CellValue[][]>;

const CHOICES = 5;
/** People wish for courses near their own place in the list, as they do within a field. */
const FIELD = 30;
const TIMES = [8, 9, 10, 11].flatMap((hour) => [`MWF ${hour}:00-${hour}:50`, `TR ${hour + 5}:00-${hour + 5}:50`]);

function range(length: number): number[] {
  return Array.from({ length }, (_, at) => at);
}

function wishLists(size: number): number[][] {
  const random = seededRandom(`wishes:${size}`);
  return range(size).map((person) => {
    const wishes = new Set([person]);
    while (wishes.size < CHOICES) wishes.add((person + Math.floor(random() * FIELD)) % size);
    return [...wishes];
  });
}

/** Two terms with times, and a row for each person. */
function plainSheets(size: number): Sheets {
  const classes = range(size).flatMap((c) =>
    ["Fall", "Spring"].map((term, t) => [`C ${c}`, c % 3 ? "Elective" : "Required", term, TIMES[(c + t) % 8]]),
  );
  return {
    Courses: [["Course code", "Type", "Term", "Meets"], ...classes],
    Preferences: [
      ["Name", "Max load", ...range(CHOICES).map((at) => `Choice ${at + 1}`)],
      ...wishLists(size).map((wishes, i) => [`Person ${i}`, "1+1", ...wishes.map((c) => `C ${c}`)]),
    ],
  };
}

/** Four types, and a row for each place in somebody's lists. */
function halvesSheets(size: number): Sheets {
  const types = ["FD CDC", "HD CDC", "FD Elec", "HD Elec"];
  const rows = wishLists(size).flatMap((wishes, i) =>
    wishes.map((_, place) => [
      `Person ${i}`,
      1 + (i % 3),
      ...types.map((_, type) => wishes.filter((c) => c % 4 === type).map((c) => `C ${c}`)[place] ?? null),
    ]),
  );
  return {
    Courses: [["Course code", "Type", "Sections"], ...range(size).map((c) => [`C ${c}`, types[c % 4], 1])],
    Preferences: [["Name", "Category", ...types], ...rows.filter((row) => row.slice(2).some(Boolean))],
  };
}

/** The input of a made-up department, as an .xlsx file. */
export function largeWorkbook(style: SetupStyle, size: number): Promise<Uint8Array> {
  const sheets = style === "plain" ? plainSheets(size) : halvesSheets(size);
  return writeXlsx(Object.entries(sheets).map(([name, rows]) => ({ name, rows })));
}
