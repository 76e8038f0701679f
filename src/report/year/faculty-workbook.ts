import { readDepartment } from "../../input/read-department";
import type { Reading } from "../../input/reading";
import type { Department } from "../../model/department";
import type { Grid } from "../../model/grid";
import { meetsText } from "../../model/meetings";
import { classWords, typeWords } from "../../model/words";
import { assemble, columnAt, dressing, styled, tableBlock, textBlock } from "../block";
import { byFamilyName, timeWords } from "../publish/words";
import { fixedLists } from "../setup/lists/lists-sheet";
import { CONFIRMED } from "../setup/wishes-check";
import { wishesRecordOf } from "../setup/wishes-sheet";
import { areaAt, type SheetDescription } from "../sheet";
import { THEME } from "../theme";
import { fittingWidth } from "../width";
import { type Answer, digestOf, isBlank, preferenceGrids, type Survey, TIME_HEADERS } from "./answers";
import { describeWishes, layoutFor, offeredIn } from "./layout";

// All that goes into this file is made from names, answers and classes, so that nothing of the chair's can.

export const FACULTY_FILE = "Teaching wishes.xlsx";

const [WISHES, OFFER] = ["Wishes", "On offer"];
/** The hidden columns behind the dropdowns start here, to the right of all that the offer shows. */
const FIRST_LIST = 12;

export const PRIVACY = {
  shared: "It holds the answers so far, and everybody who can open it sees each other's wishes.",
  mailed: "It holds no answers. If each person gets a copy of their own, nobody sees another's wishes.",
} as const;

/** How often Start next year has led up to a workbook. */
export function cycleOf({ reading }: Survey): number {
  return Math.max(0, ...preferenceGrids(reading).map((grid) => wishesRecordOf(grid)?.cycle ?? 0));
}

function offerColumns(department: Department): [header: string, cells: string[]][] {
  const { classes, courses, terms } = department;
  const hasCounts = classes.some(({ sections }) => sections > 1);
  const cells: Record<string, (own: Department["classes"][number]) => string | number | false | undefined> = {
    "Course code": ({ course }) => courses[course].code,
    Title: ({ course }) => courses[course].title,
    Type: (own) => typeWords(department, own),
    Term: ({ term }) => (term === undefined ? terms.length > 0 && "All year" : terms[term]),
    "Section label": ({ section, meets }) => section !== meetsText(meets) && section,
    Meets: ({ meets }) => timeWords(meets, department.wording.twelveHour ?? false),
    Weeks: ({ weeks }) => weeks?.text,
    Sections: ({ sections }) => hasCounts && sections,
    Credits: ({ credits }) => credits,
    "Same person as": ({ samePersonAs }) => samePersonAs !== undefined && classWords(department, samePersonAs),
  };
  return Object.entries(cells)
    .map(([header, cellOf]): [string, string[]] => [header, classes.map((own) => String(cellOf(own) || ""))])
    .filter(([, texts]) => texts.some(Boolean));
}

/** A blank copy for each person, or one to share that holds the answers so far. `date` is today's. */
export function describeFacultyWorkbook(survey: Survey, isShared: boolean, date: string): SheetDescription[] {
  const { department } = survey;
  const isAsked = ([header]: [string, string]): boolean => TIME_HEADERS.includes(header) || header === CONFIRMED.header;
  const own = survey.answers.map((answer) => ({ ...answer, fields: new Map([...answer.fields].filter(isAsked)) }));
  const blank = ({ name }: Answer): Answer => ({ name, choices: [], fields: new Map() });
  const answers = (isShared ? own : own.map(blank)).sort((a, b) => byFamilyName(a.name, b.name));
  const layout = layoutFor(survey, answers);

  const codes = department.courses.map(({ code }) => code);
  const lists = fixedLists(OFFER, FIRST_LIST, codes, offeredIn(department, layout));
  const given = answers.filter((answer) => !isBlank(answer)).map(digestOf);
  const record = { cycle: cycleOf(survey), given, asked: { date, terms: department.terms } };
  const then = isShared
    ? "Everybody who can open this file sees your wishes."
    : "Then save this file, and send it back.";
  const note = `The sheet ${OFFER} lists the classes. ${layout.fields.length > 0 ? "Wishes about times stand to the right. " : ""}${then}`;
  const { sheet: wishes } = describeWishes(WISHES, layout, answers, lists.sources, record, [note]);

  const columns = offerColumns(department);
  const rows = department.classes.map((_, k) => columns.map(([, texts]) => texts[k] || null));
  const headers = columns.map(([header, texts]) => ({ header, width: fittingWidth([header, ...texts], 9, 48) }));
  const offer = assemble([
    textBlock(0, 0, `Every class on offer. Give your choices on the sheet ${WISHES}.`, THEME.instructions),
    tableBlock(1, 0, headers, rows),
    ...lists.blocks,
    dressing({
      columns: lists.blocks.map(({ left }) => columnAt(left, 9, true)),
      styles: [styled(areaAt(1, 0, rows.length + 1, headers.length), THEME.flushLeft)],
    }),
  ]);
  const print = { landscape: true, columns: headers.length };
  return [
    { ...wishes, locked: true },
    { name: OFFER, ...offer, frozen: { rows: 2, columns: 0 }, locked: true, print },
  ];
}

/** The sheet of answers, if these are the sheets of a workbook for faculty. Their top rows are enough. */
export function askedSheet<G extends Grid>(sheets: readonly G[]): G | undefined {
  return sheets.find((sheet) => wishesRecordOf(sheet)?.asked);
}

/** Undefined beside other sheets of courses, as when the chair has copied a returned sheet into their own workbook. */
export function facultySheets<G extends Grid>(sheets: readonly G[]): { wishes: G; offer: G } | undefined {
  const [wishes, offer] = [askedSheet(sheets), sheets.find(({ name }) => name === OFFER)];
  const hasOwnCourses = sheets.some(({ name }) => /^courses$/i.test(name));
  return wishes && offer && !hasOwnCourses ? { wishes, offer } : undefined;
}

/** The courses of a workbook for faculty. */
export function readOffer(offer: Grid): Reading {
  const rows = offer.rows.map((row) => row.slice(0, FIRST_LIST - offer.left));
  return readDepartment([{ ...offer, rows }], { picks: { courses: offer.name } });
}
