import type { Formula } from "../sheet";
import { FAULT, VALID } from "../wording";
import type { LiveColumn } from "./live-column";
import type { Page } from "./page";
import { isCutShort, TO_HIRE } from "./side-tables";

const STATUSES = [
  { status: "loadStatus", subject: "who" },
  { status: "classStatus", subject: "what" },
];

const UNCOUNTED = "The last rows are not counted. Copy a spare row and insert the copy, until they are.";

/** The formula that is true for a status that tells of a fault. */
export function isFault(status: string): string {
  return `LEFT(${status},${FAULT.length})="${FAULT}"`;
}

/** What Check says without the add-in: the first fault of the list and of each table, and how many more there are. */
export function nativeVerdict({ department, options, tables }: Page, columns: readonly LiveColumn[]): Formula {
  const hasRules = department.rules.some(({ kind }) => kind !== "prefer" && kind !== "avoid") || options.listedOnly;
  const fine = hasRules
    ? "No problem found for the inputs of this run. Only the Allot pane checks the rules."
    : `${VALID} for the inputs of this run.`;
  const kinds = [
    {
      flags: '1*({fault:all}<>"")',
      words: (at: string) => `"Row "&(ROW({name:head})+INDEX({n:all},${at}))&": "&INDEX({fault:all},${at})`,
    },
    ...STATUSES.map(({ status, subject }) => ({
      flags: `1*(${isFault(`{${status}:all}`)})`,
      words: (at: string) =>
        `INDEX({${subject}:all},${at})&": "&MID(INDEX({${status}:all},${at}),${FAULT.length + 1},200)`,
    })),
  ];
  // SUMPRODUCT makes Excel 2019 compare the whole range without Ctrl+Shift+Enter.
  const firsts = kinds.map(({ flags, words }) => `IFERROR(${words(`SUMPRODUCT(MATCH(1,${flags},0))`)}&". ","")`);
  const count = kinds.map(({ flags }) => `SUMPRODUCT(${flags})`).join("+");
  const more = kinds.map(({ flags }) => `MAX(0,SUMPRODUCT(${flags})-1)`).join("+");
  const faults = `TRIM(${firsts.join("&")}&IF(${more}>0,"And "&(${more})&" more.",""))`;
  const overruns = `IFERROR(SUMPRODUCT(1*(TRIM({code:all})<>""))-1>COUNTIF({class:all},">0")+SUMPRODUCT(1*({class:all}=0)*({fault:all}<>"")),1=0)`;
  const lost = `${isCutShort("who", department.instructors.length)},${isCutShort("what", tables.shown)}`;
  return {
    formula: `IF(OR(${overruns},${lost}),"${UNCOUNTED}",IF(${count}=0,"${fine}",${faults}))`,
    value: faultsNow(columns) || fine,
  };
}

/** A solution leaves people short or idle where it must. It has no fault in a row. */
function faultsNow(columns: readonly LiveColumn[]): string {
  const kinds = STATUSES.map(({ status, subject }) => {
    const subjects = valuesOf(columns, subject);
    return valuesOf(columns, status).flatMap((words, row) =>
      words.startsWith(FAULT) ? `${subjects[row]}: ${words.slice(FAULT.length)}.` : [],
    );
  });
  const more = kinds.reduce((sum, { length }) => sum + Math.max(0, length - 1), 0);
  return [...kinds.flatMap((faults) => faults.slice(0, 1)), ...(more > 0 ? [`And ${more} more.`] : [])].join(" ");
}

export function isVacancy(status: string): string {
  return `LEFT(${status},${TO_HIRE.length})="${TO_HIRE}"`;
}

/** The first class to hire for, and how many more there are. */
export function hiringLine(columns: readonly LiveColumn[]): Formula {
  const flags = `1*(${isVacancy("{classStatus:all}")})`;
  const [count, rest] = [`SUMPRODUCT(${flags})`, " more, marked under Staffing"];
  const first = `INDEX({what:all},SUMPRODUCT(MATCH(1,${flags},0)))`;
  const statuses = valuesOf(columns, "classStatus");
  const vacant = valuesOf(columns, "what").filter((_, row) => statuses[row].startsWith(TO_HIRE));
  return {
    formula: `=IF(${count}=0,"","${TO_HIRE}"&${first}&IF(${count}>1," and "&(${count}-1)&"${rest}",""))`,
    value:
      vacant.length === 0 ? "" : TO_HIRE + vacant[0] + (vacant.length > 1 ? ` and ${vacant.length - 1}${rest}` : ""),
  };
}

function valuesOf(columns: readonly LiveColumn[], wanted: string): string[] {
  return columns
    .filter(({ key }) => key === wanted)
    .flatMap(({ height, value }) => Array.from({ length: height }, (_, row) => String(value(row))));
}
