import path from "node:path";
import type { ReadFile } from "../files/read/read-files";
import { solutionsCsv } from "../files/write/csv";
import { unpackedSize, zipEntries } from "../files/xlsx/zip";
import type { Grid } from "../model/grid";
import { LIMITS } from "../model/limits";
import type { Problem } from "../model/problem";
import type { Solution } from "../model/solution";
import { listed } from "../model/words";
import { copyInputs } from "../report/copy";
import type { Inputs } from "../report/inputs";
import type { RunIdentity } from "../report/record";
import { nextRunNumber } from "../report/runs";
import type { SheetDescription } from "../report/sheet";
import { cannot, ensureWritable, isSameFile, writeAtomically } from "./disk";
import { type LoadedInputs, parseSolutionSource } from "./load";
import { EXIT, type Outcome, Refusal, refusal } from "./outcome";

/** What a command found, for either kind of file. */
interface Findings {
  readonly inputs: LoadedInputs;
  readonly solutions: readonly Solution[];
  /** `copies` are the inputs as they stand in the new workbook. */
  describe(identity: RunIdentity, copies: Inputs): SheetDescription[];
}

export function hasExtension(file: string, extension: string): boolean {
  return path.extname(file).toLowerCase() === extension;
}

/** Refuses a bad `--out` before any time is spent on solving. */
export function checkOut(out: string | undefined, files: readonly string[], solution: string | undefined): void {
  if (out === undefined) return;
  if (![".xlsx", ".xlsm", ".csv"].some((extension) => hasExtension(out, extension))) {
    throw refusal("usage", `--out must end in .xlsm, .xlsx or .csv, which "${out}" does not.`);
  }
  const sources = solution === undefined ? files : [...files, parseSolutionSource(solution).file];
  if (sources.some((source) => isSameFile(source, out))) {
    throw refusal(
      "overwrites-input",
      `${out} is an input, and Allot never overwrites one.`,
      "Give --out another name.",
    );
  }
  ensureWritable(out);
}

/** Writes `--out`, if it was given, and adds how that went to the outcome. A failure keeps the solutions in it. */
export async function withOut(outcome: Outcome, out: string | undefined, findings: Findings): Promise<Outcome> {
  if (out === undefined) return outcome;
  const adding = (problems: readonly Problem[]): Outcome => ({
    ...outcome,
    problems: [...outcome.problems, ...problems],
  });
  if (findings.solutions.length === 0) {
    return adding([{ severity: "note", code: "not-written", message: `With no solution, ${out} was not written.` }]);
  }
  try {
    const notes = await save(out, findings);
    return {
      ...adding(notes),
      fields: { ...outcome.fields, written: out },
      text: [...outcome.text, [`Wrote ${out}.`]],
    };
  } catch (error) {
    const { problems } = error instanceof Refusal ? error : cannot("write", out, String(error));
    return { ...adding(problems), exit: EXIT.badInput };
  }
}

async function save(out: string, findings: Findings): Promise<Problem[]> {
  if (!hasExtension(out, ".csv")) return saveRun(out, findings);
  writeAtomically(out, solutionsCsv(findings.inputs.department, findings.solutions));
  return [];
}

/** A workbook that was given is kept whole. Other files, and a workbook that is not safe to edit, are copied by value. */
async function saveRun(out: string, { inputs, describe }: Findings): Promise<Problem[]> {
  const { changeXlsx, writeXlsx } = await import("../files/write/xlsx");
  const identity = { run: nextRunNumber(inputs.grids), id: crypto.randomUUID() };
  const format = hasExtension(out, ".xlsm") ? "xlsm" : "xlsx";
  const sheetsBeside = (present: readonly Grid[]): { added: SheetDescription[]; active: string } => {
    const copies = copyInputs(
      inputs.grids,
      inputs,
      present.map(({ name }) => name),
    );
    const run = describe(identity, copies.inputs);
    return { added: [...copies.sheets, ...run], active: run[0].name };
  };
  const [first, ...others] = inputs.files;
  const whole =
    first.workbook && (await changeXlsx(first.workbook, { added: sheetsBeside(first.sheets).added, format }));
  if (whole) return [...saveWorkbook(out, whole), ...lostMacros(out, first), ...valuesOnly(out, others)];
  const { added, active } = sheetsBeside([]);
  return [...saveWorkbook(out, await writeXlsx(added, active, format)), ...valuesOnly(out, inputs.files)];
}

export function lostMacros(out: string, { name, workbook }: ReadFile): Problem[] {
  const hasMacros = workbook && zipEntries(workbook).some((entry) => /vbaProject\.bin$/i.test(entry.name));
  if (!hasMacros || hasExtension(out, ".xlsm")) return [];
  const message = `${out} has all of ${name} but its macros, which an .xlsx file cannot hold.`;
  return [{ severity: "warning", code: "macros-left-out", message, remedy: "End --out in .xlsm to keep them." }];
}

export function valuesOnly(out: string, copied: readonly ReadFile[]): Problem[] {
  const names = copied.flatMap(({ name, workbook }) => (workbook ? name : []));
  const message = `${out} has only the values of ${listed(names)}, without its formulas, formatting or charts.`;
  return names.length > 0
    ? [{ severity: "warning", code: "values-only", message, remedy: "Keep your original too." }]
    : [];
}

function saveWorkbook(out: string, bytes: Uint8Array): Problem[] {
  writeAtomically(out, bytes);
  if (bytes.length <= LIMITS.fileBytes && unpackedSize(zipEntries(bytes)) <= LIMITS.unpackedBytes) return [];
  const message = `${out} is too large for Allot to read again.`;
  const remedy = "To check or publish a solution, write fewer of them, or write a .csv file.";
  return [{ severity: "warning", code: "too-large-to-read", message, remedy }];
}
