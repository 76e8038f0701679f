import fs from "node:fs";
import path from "node:path";
import { readFiles } from "../../files/read/read-files";
import { csvText } from "../../files/write/csv";
import type { Grid } from "../../model/grid";
import { LIMITS } from "../../model/limits";
import type { Options } from "../../model/options";
import { toShares, vacanciesOf } from "../../model/solution";
import { violations } from "../../model/validity";
import { counted, listed } from "../../model/words";
import { messagesOf, messagesText } from "../../report/publish/messages";
import { planOf, vacantSections } from "../../report/publish/plan";
import { affectedWords, dayOf, describePublication, publicationOf } from "../../report/publish/publication";
import { findPublications, sheetsOf } from "../../report/publish/record";
import { registrarRows } from "../../report/publish/registrar";
import { ensureWritable, isSameFile, onDisk, readUpTo, writeAtomically } from "../disk";
import { loadInputs, loadSolution } from "../load";
import { EXIT, type Outcome, refusal } from "../outcome";
import { checkOut, hasExtension } from "../save";
import { table } from "../text/table";

interface PublishFlags extends Partial<Options> {
  readonly solution: string;
  readonly out: string;
  readonly since?: string;
  readonly messages?: string;
}

/** The fields of a refused command. */
export const NOT_PUBLISHED = { valid: false, version: null, sheets: [], unstaffed: [], affected: null, messages: [] };

/** The sheets of a file. One that is no workbook has none that were published. */
function gridsIn(file: string): readonly Grid[] {
  const bytes = onDisk("read", file, () => readUpTo(file, LIMITS.fileBytes + 1));
  return readFiles([{ name: path.basename(file), bytes }]).grids;
}

function publishedIn(file: string): readonly Grid[] {
  const grids = gridsIn(file);
  if (findPublications(grids).length > 0) return grids;
  throw refusal("not-published", `${file} holds no published plan.`, "Give --since an .xlsx file that has one.");
}

function checkMessages({ messages, solution, since }: PublishFlags, files: readonly string[]): void {
  if (messages === undefined) return;
  if (!hasExtension(messages, ".txt")) throw refusal("usage", `--messages must end in .txt, unlike "${messages}".`);
  if ([...files, solution, since ?? ""].some((source) => isSameFile(source, messages))) {
    throw refusal("overwrites-input", `${messages} is an input, and Allot never overwrites one.`);
  }
  ensureWritable(messages);
}

export async function publish(files: readonly string[], flags: PublishFlags): Promise<Outcome> {
  const { out } = flags;
  checkOut(out, files, flags.solution);
  checkMessages(flags, files);
  const inputs = loadInputs(files, flags);
  const { department, understood } = inputs;
  const { solution, ...read } = loadSolution(flags.solution, department, flags);
  const broken = violations(department, solution, flags);

  const isWorkbook = hasExtension(out, ".xlsx");
  const replaced = isWorkbook && fs.existsSync(out) ? gridsIn(out) : [];
  const earlier = flags.since === undefined ? [...inputs.grids, ...replaced] : publishedIn(flags.since);
  const plan = planOf(department, solution);
  const publication = publicationOf(plan, earlier, dayOf(new Date()));
  const sheets = isWorkbook ? describePublication(publication) : [];
  const messages = messagesOf(publication);

  // Writing it again would lose its Changes, and whatever was added by hand.
  const isThere = sheetsOf(publication, replaced).length > 0;
  if (!isWorkbook) writeAtomically(out, csvText(registrarRows(plan)));
  else if (!isThere) writeAtomically(out, await (await import("../../files/write/xlsx")).writeXlsx(sheets));
  if (flags.messages !== undefined) writeAtomically(flags.messages, messagesText(messages));

  const affected = publication.since?.affected;
  const changes = (affected ?? []).map(({ instructor, lost, gained }) => [
    instructor,
    lost.join("; "),
    gained.join("; "),
  ]);
  const names = sheets.map(({ name }) => name);
  const vacant = vacantSections(plan);
  return {
    exit: broken.length === 0 ? EXIT.done : EXIT.noValidSolution,
    fields: {
      ...{ valid: broken.length === 0, version: publication.number, written: out, sheets: names, understood },
      unstaffed: toShares(department, vacanciesOf(department, solution)),
      affected: affected ?? null,
      messages,
    },
    text: [
      [understood],
      [
        broken.length === 0 ? "The plan is valid." : `The plan has ${counted(broken.length, "problem")}, listed below.`,
        ...(vacant > 0 ? [`Still to be hired for: ${counted(vacant, "section")}.`] : []),
      ],
      [affectedWords(publication)],
      changes.length > 0 ? table(["Instructor", "No longer teaches", "Now teaches"], changes) : [],
      [
        isThere ? `${out} already holds this plan.` : `Wrote ${out}${isWorkbook ? `: ${listed(names)}` : ""}.`,
        ...(flags.messages === undefined ? [] : [`Wrote ${flags.messages}: ${counted(messages.length, "message")}.`]),
      ],
    ],
    problems: [...broken, ...inputs.problems, ...read.problems],
  };
}
