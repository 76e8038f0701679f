import { createHash } from "node:crypto";
import {
  type CellValue,
  DetailedCellError,
  HyperFormula,
  type RawCellContent,
  type SimpleCellAddress,
} from "hyperformula";
import { areaAt } from "../../../src/report/sheet";
import { mapArea, parseArea } from "./address";
import { type Content, isErrorValue, isFormula, type Value } from "./entry";
import { addInCall, ENGINE_OPTIONS, forEngine, mapReferences, sheetsIn } from "./formula";
import type { SimulatedSheet } from "./sheet";

/**
 * The functions of a loaded add-in. An argument is a range's values, or null when it is left out.
 * In one that is `computed` by a formula, "" is an empty text and not a blank cell.
 */
export interface AddInFunctions {
  readonly namespace?: string;
  call(name: string, args: readonly (Value[][] | null)[], computed?: readonly boolean[]): Promise<Value[][]>;
}

const TRUTH_VALUES = ["TRUE", "FALSE"].map((name) => ({ name, expression: `=${name}()` }));
const REFERENCE = /^(?:.+!)?([$A-Z\d:]+)$/;

/** HyperFormula would take these for text. It gets another error in their place, so that ISTEXT is false as in Excel. */
const FOREIGN_ERRORS: readonly unknown[] = ["#CALC!", "#BUSY!"];

/** The address of an argument that is a plain reference. */
function cellsOf(argument: string): string | undefined {
  const cells = REFERENCE.exec(argument)?.[1];
  return cells && /[A-Z]\$?\d/.test(cells) ? cells : undefined;
}

function exported(value: CellValue): Value {
  return value instanceof DetailedCellError ? value.value : (value ?? "");
}

/** What has been worked out, by a hash of all that it depends on. Many tests write the very same sheets. */
const results = new Map<string, Map<string, unknown>>();
/** All that tells one run's mark from that of an equal run. No formula reads it. */
const RUN_ID = /(?<="id":")[\da-f-]{36}/;

function hashOf(...parts: unknown[]): string {
  return createHash("sha1").update(JSON.stringify(parts)).digest("base64");
}

/**
 * The values of some sheets, which refer to no others, at one moment. HyperFormula works out Excel's own formulas.
 * A cell that calls the add-in shows #BUSY! until the add-in has answered, which it is asked to every time.
 */
export class Calculation {
  readonly settled: Promise<unknown>;
  private readonly contents: Record<string, RawCellContent[][]>;
  /** What each cell that calls the add-in shows, by `keyOf`. */
  private readonly answers = new Map<string, Value>();
  /** The answers that the engine has yet to be given. */
  private readonly spills: [SimpleCellAddress, RawCellContent[][]][] = [];
  private engine?: HyperFormula;
  private state: string;

  constructor(
    private readonly sheets: readonly SimulatedSheet[],
    private readonly addIn?: AddInFunctions,
  ) {
    this.contents = Object.fromEntries(sheets.map((sheet, index) => [`Sheet${index}`, this.contentsOf(sheet)]));
    this.state = hashOf(this.contents);
    this.settled = Promise.all(sheets.flatMap((sheet) => sheet.formulas().map((cell) => this.callAddIn(sheet, cell))));
  }

  valueAt(sheet: SimulatedSheet, row: number, column: number): Value {
    const key = this.keyOf(sheet, row, column);
    const address = { sheet: this.sheets.indexOf(sheet), row, col: column };
    return this.answers.get(key) ?? this.ask(key, (engine) => exported(engine.getCellValue(address)));
  }

  /** The engine is slow to start, so it starts only for a question that was never asked of such sheets. */
  private ask<T>(question: string, answer: (engine: HyperFormula) => T): T {
    const known = results.get(this.state) ?? new Map<string, unknown>();
    results.set(this.state, known);
    if (!known.has(question)) {
      const engine = (this.engine ??= HyperFormula.buildFromSheets(this.contents, ENGINE_OPTIONS, TRUTH_VALUES));
      if (this.spills.length > 0)
        engine.batch(() => this.spills.splice(0).forEach((spill) => engine.setCellContents(...spill)));
      known.set(question, answer(engine));
    }
    return known.get(question) as T;
  }

  private keyOf(sheet: SimulatedSheet, row: number, column: number): string {
    return [this.sheets.indexOf(sheet), row, column].join();
  }

  private indexOf(name: string): number {
    return this.sheets.findIndex((sheet) => sheet.name.toLowerCase() === name.toLowerCase());
  }

  private contentsOf(sheet: SimulatedSheet): RawCellContent[][] {
    const { bottom, right } = sheet.usedArea(true) ?? areaAt(0, 0);
    return mapArea({ top: 0, left: 0, bottom, right }, (row, column) => this.toEngine(sheet.get(row, column)));
  }

  private toEngine(content: Content | undefined): RawCellContent {
    if (FOREIGN_ERRORS.includes(content)) return "#N/A";
    if (!isFormula(content))
      return typeof content === "string" && !isErrorValue(content) ? `'${content.replace(RUN_ID, "")}` : content;
    if (addInCall(content.formula, this.addIn?.namespace)) return this.toEngine("#BUSY!");
    return forEngine(mapReferences(content.formula, (name, cells) => `Sheet${this.indexOf(name)}!${cells}`));
  }

  private async callAddIn(
    sheet: SimulatedSheet,
    cell: { row: number; column: number; formula: string },
  ): Promise<void> {
    const call = addInCall(cell.formula, this.addIn?.namespace);
    if (!call || !this.addIn) return;
    const key = this.keyOf(sheet, cell.row, cell.column);
    this.answers.set(key, "#BUSY!");
    const args = call.args.map((text) => this.evaluate(sheet, text));
    const values = await this.addIn.call(
      call.name,
      args,
      call.args.map((text) => !cellsOf(text)),
    );
    const blocked = sheet.cells(areaAt(cell.row, cell.column, values.length, values[0].length)).length > 1;
    const shown = blocked ? [["#SPILL!"]] : values;
    this.answers.set(key, shown[0][0]);
    const contents = shown.map((row) => row.map((value) => this.toEngine(value)));
    this.spills.push([{ sheet: this.sheets.indexOf(sheet), row: cell.row, col: cell.column }, contents]);
    this.state = hashOf(this.state, key, contents);
  }

  private evaluate(home: SimulatedSheet, argument: string): Value[][] | null {
    if (argument === "") return null;
    const cells = cellsOf(argument);
    if (cells) {
      const [name = home.name] = sheetsIn(argument);
      return mapArea(parseArea(cells), (row, column) => this.valueAt(this.sheets[this.indexOf(name)], row, column));
    }
    const formula = String(this.toEngine({ formula: `=${argument}` }));
    const at = this.sheets.indexOf(home);
    const result = this.ask(`${at} ${formula}`, (engine) => engine.calculateFormula(formula, at));
    return (Array.isArray(result) ? result : [[result]]).map((row) => row.map(exported));
  }
}
