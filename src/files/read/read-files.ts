import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import type { FileSheet } from "../../report/copy";
import { atOnce, type Steps } from "../../report/steps";
import { inSlices } from "../steps";
import { readCsv } from "./csv";
import { damaged, emptyFile, oldFormat, otherFormat, passwordProtected, tooLarge, Unreadable } from "./problems";
import { readXlsx } from "./xlsx";

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A file as it was read, with its sheets under the names that they have in it. */
export interface ReadFile {
  readonly name: string;
  readonly sheets: readonly FileSheet[];
  /** Its bytes, if it is a workbook. */
  readonly workbook?: Uint8Array;
}

export interface FileContents {
  /** The sheets of all the files, each under a name of its own. */
  readonly grids: FileSheet[];
  /** Only one workbook can be written back whole. That is the largest, which comes first and keeps its sheets' names. */
  readonly files: ReadFile[];
  readonly problems: Problem[];
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of both .xls files and encrypted .xlsx files. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP);
}

/** Lets a file be refused before it is loaded. */
export function fileTooLarge(name: string, size: number): Problem | undefined {
  return size > LIMITS.fileBytes ? tooLarge(name) : undefined;
}

/** Reads workbooks and CSV files. A file that cannot be read gives an error. */
export function readFiles(files: readonly InputFile[]): FileContents {
  return atOnce(readAll(files));
}

/** `readFiles` for a page, which goes on answering meanwhile. */
export function readFilesInSlices(files: readonly InputFile[]): Promise<FileContents> {
  return inSlices(readAll(files));
}

function* readAll(given: readonly InputFile[]): Steps<FileContents> {
  const read: ReadFile[] = [];
  const problems: Problem[] = [];
  for (const { name: path, bytes } of given) {
    try {
      const name = unusedName(
        path.replace(/^.*[\\/]/, ""),
        read.map((file) => file.name),
      );
      read.push({ name, sheets: yield* readFile(name, bytes, problems), workbook: isZip(bytes) ? bytes : undefined });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      problems.push(error.problem);
    }
  }
  const files = [...read].sort((a, b) => (b.workbook?.length ?? 0) - (a.workbook?.length ?? 0));
  const names = new Map<FileSheet, string>();
  for (const sheet of files.flatMap(({ sheets }) => sheets))
    names.set(sheet, unusedName(sheet.name, [...names.values()]));
  const grids = read.flatMap(({ sheets }) =>
    sheets.map((sheet) => ({ ...sheet, name: names.get(sheet) ?? sheet.name })),
  );
  return { grids, files, problems };
}

function unusedName(wanted: string, taken: readonly string[]): string {
  let name = wanted;
  for (let copy = 2; taken.includes(name); copy++) name = `${wanted} (${copy})`;
  return name;
}

/** Goes by what a file holds, since names mislead. */
function* readFile(name: string, bytes: Uint8Array, problems: Problem[]): Steps<FileSheet[]> {
  const refusal = bytes.length === 0 ? emptyFile(name) : fileTooLarge(name, bytes.length);
  if (refusal) throw new Unreadable(refusal);
  if (isZip(bytes)) return yield* readXlsx(name, bytes, problems);
  if (startsWith(bytes, COMPOUND_FILE)) throw new Unreadable(compoundFileProblem(name, bytes));
  if (/\.xls[xm]$/i.test(name)) throw new Unreadable(damaged(name));
  if (/\.xls$/i.test(name)) throw new Unreadable(oldFormat(name));
  if (/\.(pdf|html?|json|xml)$/i.test(name)) throw new Unreadable(otherFormat(name));
  return [yield* readCsv(name, bytes, problems)];
}

function compoundFileProblem(name: string, bytes: Uint8Array): Problem {
  const streamNames = new TextDecoder("utf-16le").decode(bytes);
  if (/Encrypt(edPackage|ionInfo)/.test(streamNames)) return passwordProtected(name);
  if (/Workbook|Book\0/.test(streamNames) || !/\.xlsx$/i.test(name)) return oldFormat(name);
  return { ...oldFormat(name), message: `${name} is password-protected, or is in the old .xls format.` };
}
