import type { FileWorkbook } from "../../files/file-workbook";
import type { HeldSheet } from "../../files/held-sheet";
import type { FileContents } from "../../files/read/read-files";
import { hasErrors } from "../../model/problem";
import { listed } from "../../model/words";
import type { Pane } from "../pane";
import { INITIAL_STATE, type Notice } from "../state/state";
import { openWorkbook, reread } from "../sync/reread";
import { download } from "./download";
import { confirm, runJob } from "./job";

const READING_FILES = "Reading the files…";

export async function readChosenFiles(chosen: readonly File[]): Promise<FileContents> {
  const { fileTooLarge, readFilesInSlices } = await import(
    /* webpackChunkName: "read-files" */ "../../files/read/read-files"
  );
  const problems = chosen.flatMap(({ name, size }) => fileTooLarge(name, size) ?? []);
  if (problems.length > 0) return { grids: [], files: [], problems };
  return readFilesInSlices(
    await Promise.all(
      chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
    ),
  );
}

function forget({ store }: Pane, files: FileWorkbook): void {
  files.close();
  const { job, contents } = store.get();
  store.set({ ...INITIAL_STATE, job, contents });
}

/** Changes since the last download, or solutions that are not on their sheets yet. */
export function hasWorkToLose({ store }: Pane, files: FileWorkbook): boolean {
  return files.hasUnsavedWork || Boolean(store.get().draft?.result.solutions.length);
}

function askFirst(pane: Pane, files: FileWorkbook, text: string, act: () => Promise<void>): void {
  const answers = [
    { label: "Download first", act: () => download(pane, files) },
    { label: "Discard", act },
  ];
  confirm(pane, { title: "Discard your work?", text, answers });
}

/** The sheets that these files would replace, each of which came from a CSV file of the same name. */
function replacedBy(files: FileWorkbook, found: FileContents): HeldSheet[] {
  return found.files.flatMap(({ name, workbook }) => (workbook ? [] : (files.sheetOfFile(name) ?? [])));
}

/** Adds files to what is open. */
async function takeIn(pane: Pane, files: FileWorkbook, found: FileContents): Promise<Notice> {
  const replaced = replacedBy(files, found).map(({ sheet }) => sheet.name);
  for (const { sheets, workbook } of found.files) files.open(sheets, workbook);
  const before = pane.store.get();
  const names = [...new Set([...before.opened.names, ...found.files.map(({ name }) => name)])];
  const leaves = before.leaves.filter(({ edits }) => !edits.some(({ sheet }) => replaced.includes(sheet)));
  pane.store.set({ checked: true, showsWarnings: true, opened: { names, problems: found.problems }, leaves });
  await openWorkbook(pane);
  const text = `Opened. ${pane.store.get().contents?.reading.understood}`;
  if (replaced.length === 0) return { intent: "quiet", text };
  return { intent: "success", text: `${listed(replaced)} replaced what was open under that name. ${text}` };
}

/** CSV files add to the files that are open. Whether a workbook does is asked, as is anything that would lose work. */
export async function openFiles(pane: Pane, files: FileWorkbook, chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0) return;
  await runJob(pane, READING_FILES, async () => {
    const found = await readChosenFiles(chosen);
    const { opened } = pane.store.get();
    if (hasErrors(found.problems)) {
      pane.store.set({ opened: { ...opened, problems: found.problems } });
      return { intent: "quiet", text: found.problems[0].message };
    }
    const add = (): Promise<Notice> => takeIn(pane, files, found);
    const replace = (): Promise<Notice> => {
      forget(pane, files);
      return add();
    };
    const later = (work: () => Promise<Notice>) => (): Promise<void> => runJob(pane, READING_FILES, work);

    const names = found.files.map(({ name }) => name);
    const hasWork = hasWorkToLose(pane, files);
    const isWorkbook = found.files.some(({ workbook }) => workbook);
    // With no file open, what is there is the example or blank templates.
    const isFreshStart = opened.names.every((name) => isWorkbook && names.includes(name));
    const edited = replacedBy(files, found).flatMap(({ isEdited, sheet }) => (isEdited ? sheet.name : []));
    if (isFreshStart) {
      if (!hasWork) return replace();
      askFirst(
        pane,
        files,
        `What you did here is not downloaded yet, and opening ${listed(names)} discards it.`,
        later(replace),
      );
    } else if (isWorkbook) {
      confirm(pane, {
        title: `Add ${listed(names)} to what is open?`,
        text: `Allot can read it together with ${listed(opened.names)}, or instead.`,
        warnings: hasWork ? ["What you did here is not downloaded yet, and Open instead discards it."] : [],
        answers: [
          { label: "Add", act: later(add) },
          { label: "Open instead", act: later(replace) },
        ],
      });
    } else {
      if (!hasWork || edited.length === 0) return add();
      askFirst(pane, files, `The changes that you made here to ${listed(edited)} would be lost.`, later(add));
    }
    return null;
  });
}

export async function closeFiles(pane: Pane, files: FileWorkbook): Promise<void> {
  const close = (): Promise<void> =>
    runJob(pane, "Closing…", async () => {
      forget(pane, files);
      await reread(pane);
      return null;
    });
  if (!hasWorkToLose(pane, files)) return close();
  askFirst(pane, files, "What you did here is not downloaded yet, and starting over discards it.", close);
}
