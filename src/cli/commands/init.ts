import fs from "node:fs";
import { describeExample, describeSetup } from "../../report/setup/setup";
import type { SetupStyle } from "../../report/setup/styles";
import { ensureWritable, writeAtomically } from "../disk";
import { EXIT, type Outcome, refusal } from "../outcome";
import { hasExtension } from "../save";

interface InitFlags {
  readonly example?: boolean;
  readonly style: SetupStyle;
}

export async function init(file: string, { example, style }: InitFlags): Promise<Outcome> {
  if (!hasExtension(file, ".xlsx")) throw refusal("usage", `The name must end in .xlsx, which "${file}" does not.`);
  if (fs.existsSync(file)) {
    throw refusal("file-exists", `${file} exists already, and is left as it is.`, "Give another name, or delete it.");
  }
  ensureWritable(file);
  const { writeXlsx } = await import("../../files/write/xlsx");
  writeAtomically(file, await writeXlsx(example ? describeExample([], style) : describeSetup({}, [], style)));
  const sheets = style === "plain" ? "Courses, Instructors and Preferences" : "Courses and Preferences";
  const next = example ? "Next:" : `Fill in ${sheets}, then:`;
  const text = [[`Wrote ${file}. ${next} allot solve ${/\s/.test(file) ? `"${file}"` : file}`]];
  return { exit: EXIT.done, fields: { written: file }, text, problems: [] };
}
