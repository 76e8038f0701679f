import { cellAddress } from "../../model/grid";
import { areaAddress, areaAt, type Cell, type Formula } from "../sheet";

// The cell that tells somebody with Excel alone whether their row is in order.

/** Between the code and the title of a choice. An en dash, since codes may hold hyphens. */
export const TITLE_DASH = " – ";

export const CONFIRMED = { header: "Confirmed", no: "not yet", yes: "yes" } as const;

/** A range of the codes on offer, without "=", and what it holds. */
export interface Codes {
  readonly range: string;
  readonly values: readonly string[];
}

interface Answers {
  /** The first of the choices. Every later column is an answer too. */
  readonly left: number;
  readonly choices: number;
  readonly codes?: Codes;
}

/** Words that a row gets if a test holds: in Excel's terms, and as they are when first written. */
interface Finding {
  readonly test: string;
  readonly holds: boolean;
  readonly words: Formula;
}

/** With more, the formula would pass Excel's limits of length and nesting. */
const MOST_CHECKED = 16;

const QUIET = { blank: "", silent: "Not answered", fine: "All is well" } as const;

const said = (text: string): Formula => ({ formula: `"${text}"`, value: text });

/** The test that a check finds nothing to mend. */
export function isQuiet(cell: string): string {
  return `OR(${Object.values(QUIET).map((text) => `${cell}="${text}"`)})`;
}

/** `cells` are those of the zero-based sheet row `row`. */
export function checkOf(row: number, headers: readonly string[], cells: readonly Cell[], answers: Answers): Formula {
  const { left, choices } = answers;
  const texts = headers.map((_, c) => String(cells[c] ?? ""));
  const empty = (from: number, count: number): Omit<Finding, "words"> => ({
    test: `COUNTA(${areaAddress(areaAt(row, from, 1, count))})=0`,
    holds: texts.slice(from, from + count).every((text) => text === ""),
  });
  const [nameless, silent] = [empty(0, 1), empty(left, headers.length - left)];
  const confirmed = headers.indexOf(CONFIRMED.header);
  const unconfirmed = {
    test: `${cellAddress(row, Math.max(confirmed, 0))}="${CONFIRMED.no}"`,
    holds: texts[confirmed] === CONFIRMED.no,
    words: said("Not yet confirmed for this year"),
  };
  const findings: Finding[] = [
    { test: `AND(${nameless.test},${silent.test})`, holds: nameless.holds && silent.holds, words: said(QUIET.blank) },
    { ...nameless, words: said("The name is missing") },
    { ...silent, words: said(QUIET.silent) },
    ...Array.from({ length: Math.min(choices, MOST_CHECKED) }, (_, at) =>
      choiceFindings(row, left + at, headers[left + at], texts, answers),
    ).flat(),
    ...(confirmed < 0 ? [] : [unconfirmed]),
    { ...empty(left, choices), words: said("No course is chosen yet") },
  ];
  const tests = findings.map(({ test, words }) => `IF(${test},${words.formula},`).join("");
  return {
    formula: `=${tests}"${QUIET.fine}"${")".repeat(findings.length)}`,
    value: findings.find(({ holds }) => holds)?.words.value ?? QUIET.fine,
  };
}

/** Compares with LEFT, since COUNTIF and MATCH would take a code's * or ? for a wildcard, and 007 for 7. */
function choiceFindings(
  row: number,
  column: number,
  header: string,
  texts: readonly string[],
  { left, codes }: Answers,
): Finding[] {
  const [cell, text] = [cellAddress(row, column), texts[column]];
  const dashed = (reference: string): string => `${reference}&"${TITLE_DASH}"`;
  const end = `FIND("${TITLE_DASH}",${dashed(cell)})`;
  const codeOf = (choice: string): string => choice.split(TITLE_DASH)[0];
  const findings: Finding[] = [];
  if (column > left) {
    const start = (reference: string): string => `LEFT(${dashed(reference)},${end}+1)`;
    findings.push({
      test: `IF(${cell}="",0,SUMPRODUCT(--(${start(areaAddress(areaAt(row, left, 1, column - left)))}=${start(cell)})))>0`,
      holds: text !== "" && texts.slice(left, column).some((earlier) => codeOf(earlier) === codeOf(text)),
      words: { formula: `LEFT(${cell},${end}-1)&" is listed twice"`, value: `${codeOf(text)} is listed twice` },
    });
  }
  if (codes) {
    findings.push({
      test: `IF(${cell}="",1,SUMPRODUCT(--(LEFT(TRIM(${cell})&" ",LEN(${codes.range})+1)=${codes.range}&" ")))=0`,
      holds: text !== "" && !codes.values.some((code) => `${text} `.startsWith(`${code} `)),
      words: said(`Pick ${header} from the list`),
    });
  }
  return findings;
}
