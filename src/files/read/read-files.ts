import type { Grid } from "../../model/grid";
import { LIMITS } from "../../model/limits";
import type { Problem } from "../../model/problem";
import { atOnce, type Steps } from "../../report/steps";
import { inSlices } from "../steps";
import { readCsv } from "./csv";
import { damaged, emptyFile, oldFormat, otherFormat, passwordProtected, tooLarge, Unreadable } from "./problems";
import { readXlsx } from "./xlsx";

export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface FileContents {
  readonly grids: Grid[];
  readonly problems: Problem[];
}

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The container of both .xls files and encrypted .xlsx files. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

function startsWith(bytes: Uint8Array, signature: readonly number[]): boolean {
  return signature.every((byte, at) => bytes[at] === byte);
}

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, ZIP);
}

/** Lets a file be refused before it is loaded. */
export function fileTooLarge(name: string, size: number): Problem | undefined {
  return size > LIMITS.fileBytes ? tooLarge(name) : undefined;
}

/** The sheets of workbooks and CSV files, each under a name of its own. A file that cannot be read gives an error. */
export function readFiles(files: readonly InputFile[]): FileContents {
  return atOnce(readAll(files));
}

/** `readFiles` for a page, which goes on answering meanwhile. */
export function readFilesInSlices(files: readonly InputFile[]): Promise<FileContents> {
  return inSlices(readAll(files));
}

function* readAll(files: readonly InputFile[]): Steps<FileContents> {
  const grids: Grid[] = [];
  const problems: Problem[] = [];
  for (const { name, bytes } of files) {
    try {
      const file = unusedName(name.replace(/^.*[\\/]/, ""), grids);
      for (const grid of yield* readFile(file, bytes, problems))
        grids.push({ ...grid, name: unusedName(grid.name, grids) });
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      problems.push(error.problem);
    }
  }
  return { grids, problems };
}

function unusedName(wanted: string, grids: readonly Grid[]): string {
  let name = wanted;
  for (let copy = 2; grids.some((grid) => grid.name === name); copy++) name = `${wanted} (${copy})`;
  return name;
}

/** Goes by what a file holds, since names mislead. */
function* readFile(name: string, bytes: Uint8Array, problems: Problem[]): Steps<Grid[]> {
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
