import { points } from "../../model/scores";
import { untimelyMeeting } from "../../model/wishes";
import { isIn, pairedWith, type TableField } from "../tables/fields";
import { JOINT, NAME_SPELLING } from "../tables/spelling";
import type { ListEntry } from "./entries";
import { LABELS, SPARE_ROWS } from "./layout";
import { entry, type LiveColumn, type Value } from "./live-column";
import { type Page, where } from "./page";

// Row `n` of the working columns is about row `n` of the list, wherever that stands now. So a row that is inserted
// into the list counts, though it has no formulas of its own.

export const NOT_LISTED = "not listed";
const UNWANTED = "not as asked";

/** The commonest of the words that the reader takes for a section left without an instructor. */
const NOBODY = ["tba", "tbc", "tbd", "staff", "vacant", "nobody"];

/** A formula for what the list holds in its row `n`. */
function typed(key: string): string {
  return `INDEX({${key}:all},{n}+1)`;
}

/** A formula for a working column's result for the list's row in which the formula stands. */
export function ofThisRow(key: string): string {
  return `INDEX({${key}:all},MATCH(ROW()-ROW({name:head}),{n:all},0))`;
}

/** EXACT, since "=", MATCH and SUMIF may read "a*" as a pattern, take "007" for 7, or "æ" for "ae". */
function numberFor(key: string, keys: TableField, numbers: TableField): string {
  return `IFERROR(SUMPRODUCT(EXACT(${keys.range},${key})*${numbers.range}),0)`;
}

export function choiceOf({ place }: ListEntry): Value {
  return place === undefined ? NOT_LISTED : place + 1;
}

export function timingOf({ department }: Page, { instructor, classIndex }: ListEntry): Value {
  return untimelyMeeting(department, instructor, classIndex) ? UNWANTED : "";
}

/** The hidden columns that read the list. `tallest` is the height of the tallest table that they number. */
export function workingColumns(page: Page, tallest: number): LiveColumn[] {
  const { department, uses, tables, entries } = page;
  const { person, class: ofClasses, spelled } = tables;
  const height = entries.length + SPARE_ROWS;
  const column = (key: string, formula: string, value: (row: ListEntry) => Value, none: Value = 0): LiveColumn => ({
    ...{ key, header: LABELS.working + key, height, formula },
    value: (r) => (r < entries.length ? value(entries[r]) : none),
  });
  const classNumber = (row: ListEntry): number => tables.numberOf[row.classIndex];
  const ofClass = (key: string, field: TableField): LiveColumn =>
    column(key, `IF({class}=0,0,${entry(field, "{class}")})`, (row) => field.values[classNumber(row) - 1] ?? 0);
  const className = ["code", ...where(uses.terms, "term"), ...where(uses.labels, "section")].map(typed);
  const ofCourse = pairedWith("{course}", entry(person.listed, "{person}"), entry(person.places, "{person}"));
  const ofItself = pairedWith(
    "{class}",
    entry(person.listedClasses, "{person}"),
    entry(person.classPlaces, "{person}"),
  );
  const place = uses.narrowed ? `IFERROR(${ofItself},${ofCourse})` : ofCourse;
  const share = `IF(TRIM(${typed("load")})="",${entry(ofClasses.share, "{class}")},2*${typed("load")})`;
  const sameCourse = (row: ListEntry): number =>
    [...page.solution[row.instructor].keys()].filter(
      (k) => department.classes[k].course === department.classes[row.classIndex].course,
    ).length;

  return [
    { key: "one", header: `${LABELS.working}one`, height: tallest, value: () => 1 },
    { key: "n", header: `${LABELS.working}n`, height: tallest, formula: "SUM({one:above})", value: (r) => r + 1 },
    column(
      "person",
      numberFor(NAME_SPELLING.formula(typed("name")), person.key, person.number),
      (row) => row.instructor + 1,
    ),
    column(
      "class",
      numberFor(tables.spelling.formula(className.join(`&"${JOINT}"&`)), spelled.key, spelled.class),
      classNumber,
    ),
    column("doubled", `IF({person}*{class}=0,0,IFERROR(${share},0))`, ({ load }) => 2 * load),
    column(
      "amount",
      `IF({class}=0,0,{doubled}*${entry(ofClasses.size, "{class}")}/2)`,
      (row) => row.load * department.classes[row.classIndex].size,
    ),
    ofClass("course", ofClasses.course),
    column("choice", `IF({person}*{class}=0,"",IFERROR(${place}+1,"${NOT_LISTED}"))`, choiceOf, ""),
    column(
      "points",
      `IF(ISNUMBER({choice}),{doubled}*(${department.longestList + 1}-{choice}),0-{doubled})`,
      (row) => 2 * row.load * points(row.place, department.longestList),
    ),
    ...where(uses.terms, ofClass("during", ofClasses.term)),
    ...where(
      uses.preps || uses.newPreps,
      column(
        "prep",
        "IF({doubled}=0,0,1/COUNTIFS({person:all},{person},{course:all},{course}))",
        (row) => 1 / sameCourse(row),
      ),
    ),
    ...where(
      uses.newPreps,
      column("newPrep", `IF({prep}=0,0,IF(${isIn("{course}", entry(person.lastYear, "{person}"))},0,{prep}))`, (row) =>
        department.instructors[row.instructor].taughtLastYear?.includes(department.classes[row.classIndex].course)
          ? 0
          : 1 / sameCourse(row),
      ),
    ),
    ...where(uses.links, ofClass("link", ofClasses.link)),
    ...where(
      uses.times,
      ofClass("time", ofClasses.time),
      column("clash", clashFormula(page), () => 0),
    ),
    ...where(
      uses.apart,
      column("beside", besideFormula(page), () => 0),
    ),
    ...where(
      uses.timeWishes,
      column(
        "timing",
        `IF({time}*{person}=0,"",IF(${isIn("{time}", entry(person.untimely, "{person}"))},"${UNWANTED}",""))`,
        (row) => timingOf(page, row),
        "",
      ),
    ),
    column("fault", faultFormula(page), () => "", ""),
    column("own", `IFERROR(${ofThisRow("class")},0)`, classNumber),
    { key: "cost", header: LABELS.addInCosts, height: 0, value: () => null },
  ];
}

/** The number of a class that the same person has at the same time, or 0. */
function clashFormula({ tables }: Page): string {
  const hasTwo = "SUMIFS({doubled:all},{person:all},{person},{class:all},{class})>2";
  const overlaps = isIn("{time:all}", entry(tables.clashes, "{time}"));
  const other = `SUMPRODUCT(MAX(({person:all}={person})*({class:all}<>{class})*${overlaps}*{class:all}))`;
  return `IF({time}*{person}=0,0,IF(${hasTwo},{class},${other}))`;
}

/** The number of somebody who may not teach at the same time as this person, and does; or 0. */
function besideFormula({ tables }: Page): string {
  const isApart = isIn("{person:all}", entry(tables.person.apart, "{person}"));
  const overlaps = isIn("{time:all}", entry(tables.clashes, "{time}"));
  return `IF({time}*{person}=0,0,SUMPRODUCT(MAX(${isApart}*${overlaps}*{person:all})))`;
}

/** What is wrong with a row, in words. */
function faultFormula({ department, uses, tables }: Page): string {
  const { person, class: ofClasses, shown } = tables;
  const [name, code, share] = [`TRIM(${typed("name")})`, `TRIM(${typed("code")})`, entry(ofClasses.share, "{class}")];
  const keys = [...where(uses.terms, "term"), ...where(uses.labels, "section")];
  const parts = keys.join(" and ");
  const isVacant = `ISNUMBER(FIND(" "&LOWER(${name})&" "," ${NOBODY.join(" ")} "))`;
  const staffed = `SUMIF({class:all},{class},{doubled:all})/2<>${entry(ofClasses.sections, "{class}")}`;
  const heldOf = (key: string): string => `SUMIFS({doubled:all},{person:all},{person},{class:all},{${key}})`;
  const taughtBy = entry(ofClasses.taughtBy, "{class}");
  const cases = [
    [`${name}&${code}=""`, '""'],
    [`${name}=""`, '"Choose an instructor"'],
    [`AND({person}=0,NOT(${isVacant}))`, `"Nobody is named "&${name}`],
    [`${code}=""`, '"Choose a course"'],
    ...keys.map((key) => [`AND({class}=0,TRIM(${typed(key)})="")`, `"Choose a ${key}, or check the course"`]),
    ["{class}=0", parts ? `"No "&${code}&" has this ${parts}"` : `"No course is called "&${code}`],
    ["{person}=0", '""'],
    ...where(uses.finished, [
      `AND(${taughtBy}<>"",NOT(${isIn("{person}", taughtBy)}))`,
      '"That term is over, so this cannot change"',
    ]),
    [
      `OR({doubled}<=0,MOD({doubled},${share})<>0)`,
      `IF(${share}=1,"Load must be 0.5, 1, 1.5…","Load must be 1, 2, 3…")`,
    ],
    ...where(
      uses.times,
      ["{clash}={class}", '"Two sections at one time"'],
      ["{clash}>0", `"Clash with "&${entry(ofClasses.words, "{clash}")}`],
      [isIn("{time}", entry(person.unavailable, "{person}")), '"Unavailable at this time"'],
    ),
    ...where(uses.apart, ["{beside}>0", `"At the same time as "&${entry(person.name, "{beside}")}`]),
    ...where(uses.links, [
      `AND({link}>0,${heldOf("link")}<>${heldOf("class")})`,
      `"Goes with "&${entry(ofClasses.words, "{link}")}`,
    ]),
    // The table of classes speaks for the others.
    ...where(shown < department.classes.length, [`AND({class}>${shown},${staffed})`, '"Not staffed as it needs"']),
  ];
  return `IFERROR(${cases.reduceRight((rest, [test, words]) => `IF(${test},${words},${rest})`, '""')},"Cannot be read")`;
}
