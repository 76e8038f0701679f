import path from "node:path";
import { type InputFile, isZip } from "../files/read/read-files";
import { solutionsCsv } from "../files/write/csv";
import { unpackedSize, zipEntries } from "../files/xlsx/zip";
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
  if (!hasExtension(out, ".xlsx") && !hasExtension(out, ".csv")) {
    throw refusal("usage", `--out must end in .xlsx or .csv, which "${out}" does not.`);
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
  if (hasExtension(out, ".xlsx")) return saveRun(out, findings);
  writeAtomically(out, solutionsCsv(findings.inputs.department, findings.solutions));
  return [];
}

/** A workbook that was given is kept whole. CSV files, and a workbook that cannot be added to, are copied by value. */
async function saveRun(out: string, { inputs, describe }: Findings): Promise<Problem[]> {
  const { changeXlsx, writeXlsx } = await import("../files/write/xlsx");
  const identity = { run: nextRunNumber(inputs.grids), id: crypto.randomUUID() };
  const workbook = inputs.files.length === 1 && inputs.files.find(isWorkbook);
  const whole = workbook && (await changeXlsx(workbook.bytes, { added: describe(identity, inputs) }));
  if (whole) return saveWorkbook(out, whole);
  const copies = copyInputs(inputs.grids, inputs);
  const sheets = describe(identity, copies.inputs);
  const problems = saveWorkbook(out, await writeXlsx([...copies.sheets, ...sheets], sheets[0].name));
  const names = inputs.files.filter(isWorkbook).map(({ name }) => name);
  const message = `${out} has only the values of ${listed(names)}, without its formulas, formatting or charts.`;
  return names.length > 0 ? [...problems, { severity: "note", code: "values-only", message }] : problems;
}

function saveWorkbook(out: string, bytes: Uint8Array): Problem[] {
  writeAtomically(out, bytes);
  if (bytes.length <= LIMITS.fileBytes && unpackedSize(zipEntries(bytes)) <= LIMITS.unpackedBytes) return [];
  const message = `${out} is too large for Allot to read again.`;
  const remedy = "To check or publish a solution, write fewer of them, or write a .csv file.";
  return [{ severity: "warning", code: "too-large-to-read", message, remedy }];
}

function isWorkbook({ name, bytes }: InputFile): boolean {
  return /\.xl\w+$/i.test(name) && isZip(bytes);
}
