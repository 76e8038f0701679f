import type { Department } from "../../model/department";
import type { Options } from "../../model/options";
import type { SolveResult } from "../../model/result";
import type { Baseline } from "../../model/solution";
import type { WhyAnswer, WhyQuestion } from "../../solve/explain/why-question";
import type { PackedResult } from "./packed";

interface SolveRequest {
  readonly kind: "solve";
  readonly department: Department;
  readonly options: Options;
  readonly from?: Baseline;
}

interface WhyRequest {
  readonly kind: "why";
  readonly department: Department;
  readonly options: Options;
  readonly question: WhyQuestion;
}

/** Asks whether the engines load and work here. */
interface ProbeRequest {
  readonly kind: "probe";
}

export interface ProbeAnswer {
  readonly engines: readonly { readonly name: "glpk" | "highs"; readonly error?: string }[];
}

export type Request = SolveRequest | WhyRequest | ProbeRequest;

export type AnswerTo<R extends Request> = { solve: SolveResult; why: WhyAnswer; probe: ProbeAnswer }[R["kind"]];

/** What the worker sends back: `started`, any number of `progress`, and then `done` or `failed`. */
export type Reply<Answer = AnswerTo<Request>> =
  | { readonly kind: "started" }
  | { readonly kind: "progress"; readonly soFar: PackedResult }
  | { readonly kind: "done"; readonly answer: Answer }
  | { readonly kind: "failed"; readonly reason: string };
