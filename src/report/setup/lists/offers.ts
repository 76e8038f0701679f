import type { Field, InputSheet } from "../../../input/reading";
import { LIMITS } from "../../../model/limits";
import type { Block } from "../../block";
import type { InputSheets } from "../../inputs";
import { type Cell, isFormula, type SheetDescription } from "../../sheet";
import type { FormRole, Template } from "../template";
import type { ChoiceSources } from "../wishes-sheet";
import { listsByType } from "./by-type";
import { DISTINCT, distinctRows, mirrored, titledRows } from "./distinct";
import { COLUMN, describeLists, fixedLists, listsSheetName, listSource } from "./lists-sheet";

/** The input sheets of one style. They are made in the order of their keys, and each may offer what earlier ones hold. */
export type Templates = Readonly<Record<FormRole, (offers: Offers) => Template>>;

/** The range behind a dropdown; undefined when the inputs have no such column. */
type Source = string | undefined;

/** A list on the hidden sheet: its first column, its rows from row 2, and how many of them it may show. */
interface List {
  readonly left: number;
  readonly rows: readonly (readonly Cell[])[];
  readonly height: number;
}

const MOST_TERMS = 12;

/** The sources of dropdowns that follow the inputs. The hidden sheet gets only the lists that were asked for. */
export class Offers {
  private readonly name: string;
  private readonly blocks: Block[] = [];
  private readonly lists = new Map<string, List>();
  /** The first column that no list has yet. */
  private left: number = COLUMN.distinct;

  /** `inputs` may still grow. */
  constructor(
    private readonly inputs: InputSheets,
    takenNames: readonly string[],
  ) {
    this.name = listsSheetName(takenNames);
  }

  names(): Source {
    return this.source(this.distinct([this.inputs.preferences, this.inputs.instructors], "name", LIMITS.instructors));
  }

  codes(): Source {
    return this.source(this.codeList());
  }

  /** Each code with its title. */
  choices(): ChoiceSources {
    const [{ courses }, list] = [this.inputs, this.codeList()];
    const source = this.source(list);
    if (!courses || !list || !source) return { lists: [] };
    const values = list.rows
      .map((row) => row[DISTINCT.once])
      .flatMap((cell) => (isFormula(cell) && String(cell.value)) || []);
    const codes = { range: source.slice(1), values };
    if (courses.columns.title === undefined) return { lists: [source], codes };
    this.blocks.push({ top: 1, left: list.left + DISTINCT.titled, rows: titledRows(courses, list.rows, list.left) });
    return { lists: [this.source(list, DISTINCT.titled)], codes };
  }

  /** Whether the column of codes has each of these in a cell of its own, so that `choices` offers them. */
  holdsCodes(codes: readonly string[]): boolean {
    const { courses } = this.inputs;
    const column = courses?.columns.course;
    const cells = new Set(courses && column !== undefined ? mirrored(courses, column).map(({ value }) => value) : []);
    return codes.every((code) => cells.has(code));
  }

  /** Lists that do not follow Courses. */
  fixedChoices(codes: readonly string[], lists: readonly (readonly string[])[]): ChoiceSources {
    const { blocks, sources } = fixedLists(this.name, this.left, codes, lists);
    this.blocks.push(...blocks);
    this.left += blocks.length;
    return sources;
  }

  terms(): Source {
    return this.source(this.distinct([this.inputs.courses], "term", MOST_TERMS));
  }

  /** One for each of `COURSE_TYPES`. */
  codesByType(): readonly Source[] {
    if (!this.inputs.courses) return [];
    const { blocks, sources } = listsByType(this.inputs.courses, this.name);
    this.blocks.push(...blocks);
    return sources;
  }

  /** The hidden sheet, if anything needs one. */
  describe(): SheetDescription[] {
    return describeLists(this.name, this.blocks);
  }

  private source(list: List | undefined, column: number = DISTINCT.once): Source {
    return list && listSource(this.name, list.left + column, list.height);
  }

  private codeList(): List | undefined {
    return this.distinct([this.inputs.courses], "course", LIMITS.courses);
  }

  private distinct(inputs: readonly (InputSheet | undefined)[], field: Field, most: number): List | undefined {
    const columns = inputs.flatMap((input) => {
      const column = input?.columns[field];
      return input && column !== undefined ? [{ input, column }] : [];
    });
    const key = JSON.stringify(columns.map(({ input, column }) => [input.grid.name, column]));
    if (columns.length > 0 && !this.lists.has(key)) {
      const entries = columns.flatMap(({ input, column }) => mirrored(input, column));
      const { left } = this;
      this.left += DISTINCT.width;
      const rows = distinctRows(entries, left, most);
      this.blocks.push({ top: 1, left, rows });
      this.lists.set(key, { left, rows, height: Math.min(entries.length, most) });
    }
    return this.lists.get(key);
  }
}
