import { typeWords } from "../../input/courses/course-type";
import { type CourseType, isElective } from "../../model/department";
import { cellAddress, type Grid } from "../../model/grid";
import { MARK_ROWS } from "../../model/output-mark";
import { type Block, columnAt, styled } from "../block";
import { areaAt } from "../sheet";
import { THEME } from "../theme";
import type { Template, TemplateColumn } from "./template";
import { checkOf, type Codes, CONFIRMED, isQuiet } from "./wishes-check";

// The sheet that faculty fill in: in the chair's workbook, and in a workbook for faculty.

/** A run of numbered columns of choices: one ranking of all courses, or that of one type. */
export interface ChoiceList {
  readonly type?: CourseType;
  readonly length: number;
}

export interface WishesLayout {
  readonly lists: readonly ChoiceList[];
  /** Whether the headers of lists say "FD CDC", and not "Required". */
  readonly degreeLevels?: boolean;
  /** The headers that follow the choices. */
  readonly fields: readonly string[];
}

/** What the dropdowns of choices offer: a range for each list, and the codes that the check knows. */
export interface ChoiceSources {
  readonly lists: readonly (string | undefined)[];
  readonly codes?: Codes;
}

/** What the sheet says of itself, in a hidden cell. */
export interface WishesRecord {
  /** How often Start next year has led up to this workbook. */
  readonly cycle: number;
  /** Digests of the answers that the sheet came with. */
  readonly given?: readonly string[];
  /** Only in a workbook for faculty. `date` is "2027-03-03". */
  readonly asked?: { readonly date: string; readonly terms: readonly string[] };
}

const WISHES_MARK = "allot:wishes:";
const VERSION = 1;

export const USUAL_CHOICES = 5;

const DAYS = ["Mondays", "Tuesdays", "Wednesdays", "Thursdays", "Fridays"];
const HOURS = ["mornings", "afternoons", "evenings", "before 10", "after 4pm"];

/** Each offers the usual answers, and takes others too. */
export const TIME_COLUMNS: readonly TemplateColumn[] = [
  {
    ...{ header: "Prefers", width: 20, source: [...HOURS, "MWF", "TR"] },
    help: "Times that suit you. Pick one, or type several: TR; mornings",
  },
  { header: "Avoids", width: 20, source: [...HOURS, ...DAYS], help: "Times at which you would rather not teach" },
  { header: "Days a week", width: 13, source: ["1", "2", "3", "4", "5"], help: "The most days that you want" },
  { header: "Back to back", width: 13, source: ["yes", "no"], help: "One class right after another?" },
  {
    ...{ header: "Unavailable", width: 24, source: [...DAYS, ...HOURS] },
    help: "Only when you cannot teach, as in Fridays; Spring: before 10",
  },
];

const CONFIRMED_COLUMN: TemplateColumn = {
  ...{ header: CONFIRMED.header, width: 14, source: [CONFIRMED.yes, CONFIRMED.no] },
  help: "Say yes once your row is right for this year",
};

const CHOICE_HELP = ["What you would most like to teach", "For one term only, type it in brackets after the code"];

const FIRST_CHOICE = 2;
/** Rows for people who come later. A new row can be given a name, but not a formula. */
const SPARE_ROWS = 40;
/** Leaves room for columns that the user adds. */
const SPARE_COLUMNS = 3;

/** The header of a list's zero-based place. */
export function choiceHeader({ degreeLevels }: WishesLayout, { type }: ChoiceList, place: number): string {
  if (!type) return `Choice ${place + 1}`;
  return `${degreeLevels ? typeWords(type) : isElective({ type }) ? "Elective" : "Required"} choice ${place + 1}`;
}

function choiceColumns(layout: WishesLayout, sources: ChoiceSources): TemplateColumn[] {
  return layout.lists.flatMap((list, at) =>
    Array.from({ length: list.length }, (_, place) => ({
      ...{ header: choiceHeader(layout, list, place), width: 26, source: sources.lists[at] },
      help: CHOICE_HELP[place],
    })),
  );
}

export function wishesTemplate(
  layout: WishesLayout,
  sources: ChoiceSources,
  record: WishesRecord,
  notes: readonly string[] = [],
): Template {
  const choices = choiceColumns(layout, sources);
  const fields = layout.fields.map((header) => ({
    ...([...TIME_COLUMNS, CONFIRMED_COLUMN].find((known) => known.header === header) ?? { header, width: 16 }),
    optional: header !== CONFIRMED.header,
  }));
  const columns: TemplateColumn[] = [
    { header: "Name", field: "name", width: 22 },
    { header: "Check", width: 30, help: "Says whether your row is in order" },
    ...choices,
    ...fields,
  ];
  const answers = { left: FIRST_CHOICE, choices: choices.length, codes: sources.codes };
  const headers = columns.map(({ header }) => header);
  const markColumn = columns.length + SPARE_COLUMNS;
  const mark = WISHES_MARK + JSON.stringify({ version: VERSION, ...record });
  return {
    instructions: [
      "In your own row, pick courses from the lists, best first. You may be given one that you did not pick, so fill every choice if you can.",
      ...notes,
    ],
    columns,
    frozenColumns: FIRST_CHOICE,
    overlay(top, rows): Block[] {
      const height = rows.length + (record.asked ? 0 : SPARE_ROWS);
      const checks = Array.from({ length: height }, (_, r) => [checkOf(top + r, headers, rows[r] ?? [], answers)]);
      const table = areaAt(top, 0, height, columns.length);
      const check = areaAt(top, 1, height);
      return [
        { top: 0, left: markColumn, rows: [[mark]], columns: [columnAt(markColumn, 9, true)] },
        {
          ...{ top, left: 1, rows: checks },
          styles: [
            styled(table, THEME.body, { verticalAlign: "center" }),
            styled(check, THEME.aside),
            styled({ ...table, left: FIRST_CHOICE }, THEME.editable, { unlocked: true, wrap: true }),
          ],
          highlights: [{ area: check, formula: `=NOT(${isQuiet(cellAddress(top, 1))})`, style: THEME.broken }],
        },
      ];
    },
  };
}

/** Undefined for any other sheet, and for one that a later Allot wrote. Its top rows are enough. */
export function wishesRecordOf({ rows }: Grid): WishesRecord | undefined {
  const mark = rows
    .slice(0, MARK_ROWS)
    .flat()
    .find((value) => typeof value === "string" && value.startsWith(WISHES_MARK));
  try {
    const { version, cycle, given, asked } = JSON.parse(String(mark).slice(WISHES_MARK.length));
    if (version !== VERSION || !Number.isInteger(cycle)) return undefined;
    const isAsked = typeof asked?.date === "string" && Array.isArray(asked.terms);
    return { cycle, given: Array.isArray(given) ? given : [], asked: isAsked ? asked : undefined };
  } catch {
    return undefined;
  }
}
