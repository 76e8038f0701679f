import type { AddInFunctions } from "./workbook/calculation";
import { isErrorValue, type Value } from "./workbook/entry";

export interface FunctionsMetadata {
  readonly allowErrorForDataTypeAny?: boolean;
  readonly functions: readonly {
    readonly id: string;
    readonly name: string;
    readonly parameters: readonly { readonly dimensionality?: string; readonly optional?: boolean }[];
  }[];
}

/** How a blank cell reaches a function: it differs between Excel's platforms and versions. */
export type Blank = 0 | null | "";

type Result = [id: number, succeeded: boolean, value: any, errorCode?: number];

const ALLOW_ERRORS = 4;
const ERRORS: Readonly<Record<number, string>> = { 1: "#N/A", 5: "#DIV/0!", 6: "#NUM!", 9: "#NAME?", 10: "#NAME?" };

/** Calls the add-in's functions the way Excel does: by messages through Office.js. */
export class CustomFunctionsService implements AddInFunctions {
  blank: Blank = 0;
  /** Excel on the web gives #CALC! to a call that refers to more cells than this, in all. */
  cellCap = 10_000;
  /** What the functions said with their errors. Excel shows it beside the cell. */
  readonly errorMessages: string[] = [];
  private readonly waiting = new Map<number, (values: Value[][]) => void>();
  private calls = 0;
  private markReady = (): void => {};
  private readonly ready = new Promise<void>((resolve) => (this.markReady = resolve));

  constructor(
    readonly namespace: string | undefined,
    private readonly metadata: FunctionsMetadata,
    private readonly send: (invocation: unknown[]) => void,
  ) {}

  async call(name: string, args: readonly (Value[][] | null)[], computed: readonly boolean[] = []): Promise<Value[][]> {
    const definition = this.metadata.functions.find((candidate) => candidate.name === name);
    if (!definition) return [["#NAME?"]];
    const { id, parameters } = definition;
    if (args.length > parameters.length || parameters.some(({ optional }, i) => !optional && !args[i]))
      return [["#VALUE!"]];
    const cells = args.filter((rows) => rows !== null).flat(2);
    if (cells.length > this.cellCap) return [["#CALC!"]];
    const error = cells.find(isErrorValue);
    if (error && !this.metadata.allowErrorForDataTypeAny) return [[error]];
    const values = parameters.map(({ dimensionality }, i) => {
      const rows = args[i]?.map((row) =>
        row.map((value) => (computed[i] && value === "" ? "" : this.toArgument(value))),
      );
      return (dimensionality === "matrix" ? rows : rows?.[0][0]) ?? null;
    });
    await this.ready;
    return new Promise((resolve) => {
      this.waiting.set(++this.calls, resolve);
      this.send([this.calls, id, values, "", error ? ALLOW_ERRORS : 0]);
    });
  }

  _SetOsfControlContainerReadyForCustomFunctions(): void {
    this.markReady();
  }

  _GetEnabledFeatures(): unknown[] {
    return [];
  }

  SetInvocationArrayResults(results: readonly Result[]): void {
    for (const [id, succeeded, value, errorCode = 0] of results) {
      const result = succeeded
        ? value
        : { type: "CustomFunctionError", code: ERRORS[errorCode] ?? "#VALUE!", message: value };
      const rows: unknown[][] = Array.isArray(result) ? result : [[result]];
      this.waiting.get(id)?.(rows.map((row) => row.map((cell) => this.toValue(cell))));
      this.waiting.delete(id);
    }
  }

  private toArgument(value: Value): unknown {
    if (isErrorValue(value)) return { type: "CustomFunctionError", code: value };
    return value === "" ? this.blank : value;
  }

  private toValue(result: any): Value {
    if (typeof result !== "object" || result === null) return result ?? 0;
    if (result.message) this.errorMessages.push(result.message);
    return result.code ?? "#VALUE!";
  }
}
