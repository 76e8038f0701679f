import fs from "node:fs";
import path from "node:path";
import { readFiles } from "../../files/read/read-files";
import { csvText } from "../../files/write/csv";
import type { Grid } from "../../model/grid";
import type { Options } from "../../model/options";
import { toShares, vacanciesOf } from "../../model/solution";
import { violations } from "../../model/validity";
import { counted, listed } from "../../model/words";
import { messagesOf, messagesText } from "../../report/publish/messages";
import { byCourse } from "../../report/publish/pages";
import { planOf, vacantSections } from "../../report/publish/plan";
import { affectedWords, describePublication, lackingPages, publicationOf } from "../../report/publish/publication";
import { findPlans, type FoundPlan, type Publication } from "../../report/publish/record";
import { registrarRows } from "../../report/publish/registrar";
import { dayOf } from "../../report/publish/words";
import { ensureWritable, isSameFile, onDisk, writeAtomically } from "../disk";
import { checkedAgainst } from "../flags";
import { loadFile, loadInputs, loadSolution } from "../load";
import { EXIT, type Outcome, refusal } from "../outcome";
import { checkOut, hasExtension } from "../save";
import { table } from "../text/table";

interface PublishFlags extends Partial<Options> {
  readonly solution: string;
  readonly out: string;
  /** False for `--no-since`. */
  readonly since?: string | false;
  readonly sincePlan?: string;
  readonly messages?: string;
  readonly preview?: boolean;
}

/** The fields of a refused command. */
export const NOT_PUBLISHED = { valid: false, version: null, sheets: [], unstaffed: [], affected: null, messages: [] };

/** The sheets of a file. One that is no workbook has none that were published. */
function gridsIn(file: string): readonly Grid[] {
  return readFiles([loadFile(file)]).grids;
}

function plansIn(file: string): FoundPlan[] {
  const plans = findPlans(gridsIn(file));
  if (plans.length > 0) return plans;
  throw refusal("not-published", `${file} holds no published plan.`, "Give --since an .xlsx file that has one.");
}

/** Undefined for the usual one, and null for none. */
function chosenPlan(plans: readonly FoundPlan[], { since, sincePlan }: PublishFlags): FoundPlan | null | undefined {
  if (sincePlan === undefined) return since === false ? null : undefined;
  const plan = plans.find(({ number }) => String(number) === sincePlan);
  if (plan) return plan;
  const known =
    plans.length > 0
      ? `These files hold ${listed(plans.map(({ name }) => name))}.`
      : "Give --since a file that has it.";
  throw refusal("not-published", `There is no Plan ${sincePlan} to compare with.`, known);
}

/** A plan that was sent is never lost: "plan.xlsx" is kept as "plan.1.xlsx". Returns that name. */
function setAside(file: string, { number }: FoundPlan): string {
  const { dir, name, ext } = path.parse(file);
  for (let copy = 1; ; copy++) {
    const kept = path.join(dir, `${name}.${number}${copy > 1 ? `-${copy}` : ""}${ext}`);
    if (fs.existsSync(kept)) continue;
    onDisk("write", kept, () => fs.copyFileSync(file, kept, fs.constants.COPYFILE_EXCL));
    return kept;
  }
}

/** Says what it did. A workbook that holds the plan is left alone, with whatever was added to it by hand. */
async function writePlan(
  out: string,
  publication: Publication,
  replaced: readonly FoundPlan[],
): Promise<{ lines: string[]; kept?: string }> {
  if (hasExtension(out, ".csv")) {
    writeAtomically(out, csvText(registrarRows(publication.plan)));
    return { lines: [`Wrote ${out}.`] };
  }
  if (lackingPages(publication, replaced).length === 0) return { lines: [`${out} already holds this plan.`] };
  const { writeXlsx } = await import("../../files/write/xlsx");
  const sheets = describePublication(publication);
  const bytes = await writeXlsx(sheets, undefined, hasExtension(out, ".xlsm") ? "xlsm" : "xlsx");
  const kept = replaced.length > 0 ? setAside(out, replaced[0]) : undefined;
  writeAtomically(out, bytes);
  const wrote = `Wrote ${out}: ${listed(sheets.map(({ name }) => name))}.`;
  return { lines: kept ? [wrote, `What it held is kept as ${kept}.`] : [wrote], kept };
}

function checkMessages({ messages, solution, since }: PublishFlags, files: readonly string[]): void {
  if (messages === undefined) return;
  if (!hasExtension(messages, ".txt")) throw refusal("usage", `--messages must end in .txt, unlike "${messages}".`);
  if ([...files, solution, since || ""].some((source) => isSameFile(source, messages))) {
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
  const broken = violations(checkedAgainst(department, solution, flags), solution, flags);

  const isWorkbook = !hasExtension(out, ".csv");
  const replaced = isWorkbook && fs.existsSync(out) ? gridsIn(out) : [];
  const plans = flags.since ? plansIn(flags.since) : findPlans([...inputs.grids, ...replaced]);
  const plan = planOf(department, solution);
  const publication = publicationOf(plan, plans, dayOf(new Date()), chosenPlan(plans, flags));
  const messages = messagesOf(publication);

  const { lines, kept } = flags.preview
    ? { lines: [`This is a preview of Plan ${publication.number}. Nothing was written.`], kept: undefined }
    : await writePlan(out, publication, findPlans(replaced));
  if (flags.messages !== undefined && !flags.preview) {
    writeAtomically(flags.messages, messagesText(messages));
    lines.push(`Wrote ${flags.messages}: ${counted(messages.length, "message")}.`);
  }

  const affected = publication.since?.affected;
  const changes = (affected ?? []).map(({ instructor, lost, gained }) => [
    instructor,
    lost.join("; "),
    gained.join("; "),
  ]);
  const names = isWorkbook ? describePublication(publication).map(({ name }) => name) : [];
  const { headers, rows } = byCourse(plan);
  const vacant = vacantSections(plan);
  return {
    exit: broken.length === 0 ? EXIT.done : EXIT.noValidSolution,
    fields: {
      ...{ valid: broken.length === 0, version: publication.number, sheets: names, understood },
      ...(!flags.preview && { written: out }),
      ...(kept && { kept }),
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
      flags.preview
        ? table(
            headers,
            rows.map((row) => row.map(String)),
          )
        : [],
      [affectedWords(publication)],
      changes.length > 0 ? table(["Instructor", "No longer teaches", "Now teaches"], changes) : [],
      lines,
    ],
    problems: [...broken, ...inputs.problems, ...read.problems],
  };
}
