import path from "node:path";
import { firstCsvSolution } from "../files/read/csv-solution";
import { type InputFile, type ReadFile, readFiles } from "../files/read/read-files";
import { readDepartment } from "../input/read-department";
import { readBaseline, readSolution } from "../input/solutions/read-solution";
import type { Reading } from "../input/reading";
import type { Department } from "../model/department";
import type { Grid } from "../model/grid";
import { LIMITS } from "../model/limits";
import type { Options } from "../model/options";
import { hasErrors, type Problem } from "../model/problem";
import type { Solution } from "../model/solution";
import { listed } from "../model/words";
import { type Inputs, inputSheetsOf, type Replan } from "../report/inputs";
import { markingOf } from "../report/record";
import { onDisk, readUpTo } from "./disk";
import { validityFlags } from "./flags";
import { Refusal, refusal } from "./outcome";

interface ReadFiles {
  readonly files: readonly ReadFile[];
  /** Every sheet and CSV file that was given, used or not. */
  readonly grids: readonly Grid[];
  readonly reading: Reading;
  /** Of the files, and then of what they hold. */
  readonly problems: readonly Problem[];
}

export interface LoadedInputs extends Inputs, ReadFiles {}

type ReadFlags = Partial<Pick<Options, "split">>;

/** The department, or a refusal. */
export function loadInputs(paths: readonly string[], flags: ReadFlags = {}): LoadedInputs {
  return inputsFrom(readInputFiles(paths, flags));
}

export function readInputFiles(paths: readonly string[], { split }: ReadFlags): ReadFiles {
  const { grids, files, problems } = gridsOf(paths.map(loadFile));
  const reading = readDepartment(grids, { split });
  return { files, grids, reading, problems: [...problems, ...reading.problems] };
}

export function inputsFrom(read: ReadFiles): LoadedInputs {
  const { department, understood } = read.reading;
  if (!department) throw new Refusal(read.problems, understood);
  return { ...read, department, understood, sheets: inputSheetsOf(read.reading) };
}

/** `flags` are those that the solution is about to be judged by. */
export function loadSolution(
  source: string,
  department: Department,
  flags: Partial<Options>,
): { solution: Solution; problems: Problem[] } {
  const { solution, problems } = readFrom(source, department, (grid) => {
    const read = readSolution(grid, department);
    return { ...read, problems: [...read.problems, ...forgottenFlags(grid, flags)] };
  });
  if (!solution) throw new Refusal(problems);
  return { solution, problems };
}

/** A sheet of a run knows its options, and calls itself valid by them. */
function forgottenFlags(grid: Grid, flags: Partial<Options>): Problem[] {
  const marking = markingOf(grid);
  if (marking?.state !== "finished") return [];
  const given = validityFlags(flags);
  const missing = validityFlags(marking.record.options).filter((flag) => !given.includes(flag));
  const message = `${grid.name} was generated with ${missing.join(" ")}, and is judged here without.`;
  const remedy = "Give the same flags again to judge it alike.";
  return missing.length > 0 ? [{ severity: "note", code: "other-flags", message, remedy }] : [];
}

export function loadReplan(source: string, department: Department): Replan & { problems: Problem[] } {
  const { name, baseline, problems } = readFrom(source, department, (grid) => readBaseline(grid, department));
  if (!baseline) throw new Refusal(problems);
  return { name, baseline, problems };
}

/** Splits `FILE.xlsx:Sheet name`. The colon of a drive letter follows no extension, and a sheet's name has none. */
export function parseSolutionSource(source: string): { file: string; sheet?: string } {
  const match = /^(.*\.xls[xm]):([^:/\\]*)$/i.exec(source);
  return match ? { file: match[1], sheet: match[2].replace(/^'(.*)'$/, "$1") } : { file: source };
}

export function loadFile(file: string): InputFile {
  // One byte past the limit is enough for the reader to refuse a file.
  return { name: path.basename(file), bytes: onDisk("read", file, () => readUpTo(file, LIMITS.fileBytes + 1)) };
}

function gridsOf(files: readonly InputFile[]): ReturnType<typeof readFiles> {
  const read = readFiles(files);
  if (hasErrors(read.problems)) throw new Refusal(read.problems);
  return read;
}

function readFrom<T extends { problems: Problem[] }>(
  source: string,
  department: Department,
  read: (grid: Grid) => T,
): T & { name: string } {
  const grid = loadSolutionGrid(source);
  const { list, keepsCells } = firstCsvSolution(grid, department) ?? { list: grid, keepsCells: true };
  const result = { ...read(list), name: grid.name };
  return keepsCells ? result : { ...result, problems: withoutCells(result.problems) };
}

/** The cells of a list that was made from the CSV layout are not those of the file. */
function withoutCells(problems: readonly Problem[]): Problem[] {
  const byMessage = new Map(problems.map((problem) => [problem.message, problem]));
  return [...byMessage.values()].map((problem) => ({ ...problem, cell: undefined, fix: undefined }));
}

function loadSolutionGrid(source: string): Grid {
  const { file, sheet } = parseSolutionSource(source);
  const { grids } = gridsOf([loadFile(file)]);
  if (!sheet && grids.length === 1) return grids[0];
  const grid = grids.find(({ name }) => name.trim().toLowerCase() === sheet?.trim().toLowerCase());
  if (grid) return grid;
  const message = sheet ? `${file} has no sheet called "${sheet}".` : `Which sheet of ${file} holds the solution?`;
  const names = grids.map(({ name }) => `"${name}"`);
  throw refusal("missing-sheet", message, `Write "${file}:Sheet name". Its sheets are ${listed(names, 20)}.`);
}
