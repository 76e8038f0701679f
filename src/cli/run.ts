import { CommanderError } from "commander";
import type { Problem } from "../model/problem";
import { NO_VERDICT } from "./commands/check";
import { NOT_PUBLISHED } from "./commands/publish";
import { NO_ANSWER } from "./commands/why";
import { NOT_WRITTEN } from "./commands/year";
import { EXIT, type Outcome, Refusal, refusal, refused } from "./outcome";
import { createProgram } from "./program";
import { problemParagraphs } from "./text/problems";
import { printable } from "./text/table";

interface Output {
  readonly exit: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** A refused command still gives every field that it promises. */
const EMPTY_FIELDS = new Map<string, object>([
  ["check", NO_VERDICT],
  ["why", NO_ANSWER],
  ["publish", NOT_PUBLISHED],
  ...Object.entries(NOT_WRITTEN),
]);

/**
 * Runs the command line. It never throws, so that `--json` always gets its one object. The time limit counts from
 * `startedAt`, a time of `performance.now()`.
 */
export async function run(args: readonly string[], startedAt: number = performance.now()): Promise<Output> {
  const { exit, fields, opening, text, problems } = await outcomeOf(args, startedAt);
  if (wantsJson(args)) {
    const all = [...(opening?.problems ?? []), ...problems];
    const errorsFirst = [...all.filter(isError), ...all.filter((problem) => !isError(problem))];
    return { exit, stdout: `${JSON.stringify({ ...fields, problems: errorsFirst }, null, 2)}\n`, stderr: "" };
  }
  const page = (paragraphs: Outcome["text"]): string =>
    paragraphs
      .filter((paragraph) => paragraph.some(Boolean))
      .map((paragraph) => `${paragraph.map(printable).join("\n")}\n`)
      .join("\n");
  const answer = [...(opening ? [...opening.text, ...problemParagraphs(opening.problems)] : []), ...text];
  if (exit !== EXIT.badInput) return { exit, stdout: page([...answer, ...problemParagraphs(problems)]), stderr: "" };
  // When only the writing of a file failed, the answer goes where it always does.
  if (opening) return { exit, stdout: page(answer), stderr: page(problemParagraphs(problems)) };
  return { exit, stdout: "", stderr: page([...answer, ...problemParagraphs(problems)]) };
}

function isError({ severity }: Problem): boolean {
  return severity === "error";
}

/** Read from the bare arguments, since they may be too wrong to parse. */
function wantsJson(args: readonly string[]): boolean {
  return args.find((arg) => arg === "--json" || arg === "--") === "--json";
}

function outcomeOf(args: readonly string[], startedAt: number): Promise<Outcome> {
  return new Promise((resolve) => {
    let printed = "";
    const program = createProgram(resolve, (text) => (printed += text), startedAt);
    program.parseAsync(args, { from: "user" }).catch((error: unknown) => {
      if (error instanceof CommanderError && error.exitCode === 0) return resolve(help(printed));
      const { problems, understood } = asRefusal(error);
      resolve(refused(problems, { ...EMPTY_FIELDS.get(program.args[0]), understood }, [[understood]]));
    });
  });
}

function help(text: string): Outcome {
  return { exit: EXIT.done, fields: { help: text }, text: [text.trimEnd().split("\n")], problems: [] };
}

function asRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (!(error instanceof CommanderError)) return refusal("internal-error", `Allot failed: ${String(error)}`);
  const message =
    error.code === "commander.help"
      ? "Say what to do: solve, check, why, publish, init, ask, collect or next."
      : error.message;
  return refusal("usage", asSentence(message.replace(/^error: /, "")), "See allot --help.");
}

function asSentence(text: string): string {
  const line = text[0].toUpperCase() + text.slice(1).replaceAll("\n", " ");
  return /[.)]$/.test(line) ? line : `${line}.`;
}
