import type { Problem } from "../model/problem";

export const EXIT = { done: 0, noValidSolution: 1, badInput: 2 } as const;

/** What a command has to say, both to a program and to a person. */
export interface Outcome {
  readonly exit: (typeof EXIT)[keyof typeof EXIT];
  /** The fields of `--json`, beside `problems`. */
  readonly fields: object;
  /** What comes before a long answer, so that the answer stays on the screen: how the input was read. */
  readonly opening?: Pick<Outcome, "text" | "problems">;
  /** The readable answer: paragraphs of lines. */
  readonly text: readonly (readonly string[])[];
  readonly problems: readonly Problem[];
}

/** Bad input or usage, which ends a command. */
export class Refusal extends Error {
  constructor(
    readonly problems: readonly Problem[],
    readonly understood: string = "",
  ) {
    super(problems[0]?.message);
  }
}

export function refusal(code: string, message: string, remedy?: string): Refusal {
  return new Refusal([{ severity: "error", code, message, remedy }]);
}

/** The outcome of bad input or usage. */
export function refused(problems: readonly Problem[], fields: object, text: Outcome["text"]): Outcome {
  return { exit: EXIT.badInput, fields: { status: "invalid-input", solutions: [], ...fields }, text, problems };
}
