import type { InputSheet } from "../../../input/reading";
import { LIMITS } from "../../../model/limits";
import type { Block } from "../../block";
import type { InputSheets } from "../../inputs";
import type { SheetDescription } from "../../sheet";
import { listsByType } from "./by-type";
import { DISTINCT_WIDTH, distinctRows, mirrored } from "./distinct";
import { COLUMN, describeLists, listsSheetName, listSource } from "./lists-sheet";

/** The range behind a dropdown; undefined when the inputs have no such column. */
type Source = string | undefined;

const MOST_TERMS = 12;

/** The sources of dropdowns that follow the inputs. The hidden sheet gets only the lists that were asked for. */
export class Offers {
  private readonly name: string;
  private readonly blocks: Block[] = [];
  private readonly sources = new Map<string, string>();

  /** `inputs` may still grow. */
  constructor(
    private readonly inputs: InputSheets,
    takenNames: readonly string[],
  ) {
    this.name = listsSheetName(takenNames);
  }

  names(): Source {
    return this.distinct([this.inputs.preferences, this.inputs.instructors], "name", LIMITS.instructors);
  }

  codes(): Source {
    return this.distinct([this.inputs.courses], "course", LIMITS.courses);
  }

  terms(): Source {
    return this.distinct([this.inputs.courses], "term", MOST_TERMS);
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

  private distinct(inputs: readonly (InputSheet | undefined)[], field: string, most: number): Source {
    const columns = inputs.flatMap((input) => {
      const column = (input?.columns as Partial<Record<string, number>> | undefined)?.[field];
      return input && column !== undefined ? [{ input, column }] : [];
    });
    const key = JSON.stringify(columns.map(({ input, column }) => [input.grid.name, column]));
    if (columns.length > 0 && !this.sources.has(key)) {
      const entries = columns.flatMap(({ input, column }) => mirrored(input, column));
      const left = COLUMN.distinct + DISTINCT_WIDTH * this.sources.size;
      this.blocks.push({ top: 1, left, rows: distinctRows(entries, left, most) });
      this.sources.set(key, listSource(this.name, left + DISTINCT_WIDTH - 1, Math.min(entries.length, most)));
    }
    return this.sources.get(key);
  }
}
