import { typeNamed } from "../../../input/courses/course-type";
import type { InputSheet } from "../../../input/reading";
import { COURSE_TYPES } from "../../../model/department";
import { cellAddress, type CellValue, columnLetters } from "../../../model/grid";
import { fixedRange, onSheet, wholeColumn } from "../../references";
import { areaAt, type Cell } from "../../sheet";
import { valueAt } from "../template";
import { COLUMN, followedRows, type Lists, listSource } from "./lists-sheet";

// Excel 2019 has no FILTER. So each row of Courses gets a key, such as "3#2" for the second course of the third type,
// and each list looks up its own keys in turn. Row n here stands for row n of Courses.

const SEPARATORS = [" ", "_", ".", "-"];

/** A row of Courses. Its type is a place in `COURSE_TYPES` counted from 1, or 0 when it has none. */
interface CourseRow {
  readonly code: CellValue;
  readonly spelling: string;
  readonly type: number;
}

/** The codes of each of `COURSE_TYPES`. */
export function listsByType(courses: InputSheet, sheetName: string): Lists {
  const { course: codeColumn, type: typeColumn } = courses.columns;
  if (codeColumn === undefined || typeColumn === undefined) return { blocks: [], sources: [] };
  const known = courseRows(courses, codeColumn, typeColumn);
  const spellings = spellingsOf(known);
  const [codes, types] = [codeColumn, typeColumn].map((column) => onSheet(courses.grid.name, wholeColumn(column)));
  return {
    blocks: [
      { top: 1, left: COLUMN.type, rows: keyRows(known, types, spellings.length) },
      { top: 1, left: COLUMN.byType, rows: listRows(known, codes) },
      { top: 1, left: COLUMN.spellings, rows: spellings },
    ],
    sources: COURSE_TYPES.map((_, t) => listSource(sheetName, COLUMN.byType + t, known.length)),
  };
}

/** Sheet rows 2 and on. */
function courseRows(courses: InputSheet, codeColumn: number, typeColumn: number): CourseRow[] {
  return Array.from({ length: followedRows(courses) }, (_, r) => {
    const cellIn = (column: number): CellValue => valueAt(courses, r + 1, column);
    const type = typeNamed(String(cellIn(typeColumn)));
    const spelling = squashed(String(cellIn(typeColumn)));
    return { code: cellIn(codeColumn), spelling, type: type ? COURSE_TYPES.indexOf(type) + 1 : 0 };
  });
}

/** Allot's own spellings of the types, and those that Courses uses. */
function spellingsOf(known: readonly CourseRow[]): [string, number][] {
  const spellings = new Map(COURSE_TYPES.map((type, t) => [squashed(type), t + 1]));
  for (const { spelling, type } of known) if (type > 0) spellings.set(spelling, type);
  return [...spellings];
}

function keyRows(known: readonly CourseRow[], types: string, spellingCount: number): Cell[][] {
  const spelling = SEPARATORS.reduce((text, sign) => `SUBSTITUTE(${text},"${sign}","")`, `INDEX(${types},ROW())&""`);
  const table = fixedRange(areaAt(1, COLUMN.spellings, spellingCount, 2));
  const seen = [0, ...COURSE_TYPES.map(() => 0)];
  return known.map(({ type }, r) => {
    const cell = cellAddress(r + 1, COLUMN.type);
    const soFar = `${columnLetters(COLUMN.type)}$2:${cell}`;
    return [
      { formula: `=IFERROR(VLOOKUP(${spelling},${table},2,FALSE()),0)`, value: type },
      { formula: `=${cell}&"#"&COUNTIF(${soFar},${cell})`, value: `${type}#${++seen[type]}` },
    ];
  });
}

function listRows(known: readonly CourseRow[], codes: string): Cell[][] {
  const lists = COURSE_TYPES.map((_, t) => known.filter(({ type }) => type === t + 1));
  return known.map((_, r) =>
    lists.map((list, t) => ({
      formula: `=IFERROR(INDEX(${codes},MATCH("${t + 1}#${r + 1}",${wholeColumn(COLUMN.key)},0))&"","")`,
      value: String(list.at(r)?.code ?? ""),
    })),
  );
}

function squashed(text: string): string {
  return SEPARATORS.reduce((rest, sign) => rest.replaceAll(sign, ""), text).toUpperCase();
}
