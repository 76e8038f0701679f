import fs from "node:fs";
import path from "node:path";
import { type Refusal, refusal } from "./outcome";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "there is no such folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied, or another program has it open",
  EBUSY: "another program has it open",
  ENOSPC: "the disk is full",
};

/** Does something to a file, and refuses in plain words when the system will not. */
export function onDisk<T>(verb: "read" | "write", file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    throw cannot(verb, file, reasonOf(error as NodeJS.ErrnoException));
  }
}

export function reasonOf({ code = "", message }: NodeJS.ErrnoException): string {
  return REASONS[code] ?? message;
}

export function cannot(verb: "read" | "write", file: string, reason: string): Refusal {
  return refusal(`cannot-${verb}`, `Cannot ${verb} ${file}: ${reason}.`);
}

/** Reads at most `most` bytes, since a pipe does not tell its size. */
export function readUpTo(file: string, most: number): Uint8Array {
  const descriptor = fs.openSync(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(most);
    let length = 0;
    for (let read = -1; read !== 0 && length < most; length += read) {
      read = fs.readSync(descriptor, buffer, length, most - length, null);
    }
    return buffer.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** True also through a symbolic link, a hard link or another spelling. */
export function isSameFile(a: string, b: string): boolean {
  if (!fs.existsSync(a) || !fs.existsSync(b)) return false;
  const [first, second] = [fs.statSync(a, { bigint: true }), fs.statSync(b, { bigint: true })];
  // Some network drives number no files.
  if (first.ino === 0n) return fs.realpathSync.native(a) === fs.realpathSync.native(b);
  return first.dev === second.dev && first.ino === second.ino;
}

export function ensureWritable(file: string): void {
  onDisk("write", file, () => {
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw cannot("write", file, "it is not an ordinary file");
    if (existing) fs.accessSync(file, fs.constants.W_OK);
  });
}

/** Leaves either the whole new file or what was there before. */
export function writeAtomically(file: string, content: Uint8Array | string): void {
  onDisk("write", file, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    const target = existing ? fs.realpathSync(file) : file;
    const draft = path.join(path.dirname(target), `.allot-${crypto.randomUUID()}.tmp`);
    try {
      fs.writeFileSync(draft, content, { flag: "wx", mode: existing?.mode });
      fs.renameSync(draft, target);
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}
