import type { FileWorkbook } from "../../files/file-workbook";
import type { Grid } from "../../model/grid";
import { hasErrors, type Problem } from "../../model/problem";
import { listed } from "../../model/words";
import { freeSheetName } from "../../report/names";
import type { Pane } from "../pane";
import { hasWorkbookFile } from "../state/selectors";
import { INITIAL_STATE, type Notice } from "../state/state";
import { openWorkbook } from "../sync/open";
import { reread } from "../sync/reread";
import { sheetNames } from "./add-sheets";
import { confirm } from "./confirm";
import { download } from "./download";
import { runJob } from "./job";

const READING_FILES = "Reading the files…";

interface Read {
  readonly names: readonly string[];
  readonly grids: readonly Grid[];
  readonly problems: readonly Problem[];
  /** The bytes of a workbook that was chosen alone. */
  readonly original?: Uint8Array;
}

async function read(chosen: readonly File[]): Promise<Read> {
  const { fileTooLarge, readFilesInSlices } = await import(
    /* webpackChunkName: "read-files" */ "../../files/read/read-files"
  );
  const names = chosen.map(({ name }) => name);
  const problems = chosen.flatMap(({ name, size }) => fileTooLarge(name, size) ?? []);
  if (problems.length > 0) return { names, grids: [], problems };
  const contents = await Promise.all(
    chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  const isOneWorkbook = contents.length === 1 && /\.xlsx$/i.test(contents[0].name);
  return { names, ...(await readFilesInSlices(contents)), original: isOneWorkbook ? contents[0].bytes : undefined };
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

async function takeIn(pane: Pane, files: FileWorkbook, { names, grids, problems, original }: Read): Promise<Notice> {
  const earlier = addsTo(pane, names) ? pane.store.get().opened.names : [];
  if (earlier.length === 0) forget(pane, files);
  files.open(grids, original);
  const opened = { names: [...new Set([...earlier, ...names])], problems };
  const leaves = pane.store.get().leaves.filter(({ edits }) => !edits.some(({ sheet }) => isAmong(sheet, grids)));
  pane.store.set({ checked: true, showsWarnings: true, opened, leaves });
  await openWorkbook(pane);
  return { intent: "quiet", text: `Opened. ${pane.store.get().contents?.reading.understood}` };
}

/** CSV files add to those that are open, so they can be chosen one by one. A workbook stands alone. */
function addsTo({ store }: Pane, names: readonly string[]): boolean {
  const earlier = store.get().opened.names;
  return earlier.length > 0 && !hasWorkbookFile([...earlier, ...names]);
}

function isAmong(sheet: string, grids: readonly Grid[]): boolean {
  return grids.some(({ name }) => freeSheetName(name, []) === sheet);
}

/** What opening these files would discard, in words. */
function lossOf(pane: Pane, files: FileWorkbook, { names, grids }: Read): string | undefined {
  if (!hasWorkToLose(pane, files)) return undefined;
  if (!addsTo(pane, names)) return `What you did here is not downloaded yet, and opening ${listed(names)} discards it.`;
  const replaced = sheetNames(pane.store.get().contents!).filter(
    (name) => isAmong(name, grids) && files.wasEdited(name),
  );
  return replaced.length > 0 ? `The changes that you made here to ${listed(replaced)} would be lost.` : undefined;
}

export async function openFiles(pane: Pane, files: FileWorkbook, chosen: readonly File[]): Promise<void> {
  if (chosen.length === 0) return;
  await runJob(pane, READING_FILES, async () => {
    const found = await read(chosen);
    if (hasErrors(found.problems)) {
      pane.store.set({ opened: { ...pane.store.get().opened, problems: found.problems } });
      return { intent: "quiet", text: found.problems[0].message };
    }
    const loss = lossOf(pane, files, found);
    if (!loss) return takeIn(pane, files, found);
    askFirst(pane, files, loss, () => runJob(pane, READING_FILES, () => takeIn(pane, files, found)));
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
