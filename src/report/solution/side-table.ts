import type { Formula } from "../sheet";
import type { TableField } from "../tables/fields";
import { THEME } from "../theme";
import { SPARE_ROWS } from "./layout";
import { entry, type LiveColumn, type Value, widthOf } from "./live-column";

// A table beside the list shares the list's rows. It holds only formulas, which show item `n` in row `n`: when a row
// is deleted, the items close up into a spare row at the end, and none is lost.

/** Something that a status may say, as a formula and as it is when written. */
export interface StatusCase {
  readonly test: string;
  readonly words: string;
  /** Undefined when the test fails. */
  now(item: number): string | undefined;
}

/** A formula for whether a column no longer shows all of its items. */
export function isCutShort(key: string, count: number): string {
  return `SUMPRODUCT(1*({${key}:all}<>""))<=${count}`;
}

/** The columns of a table of `count` items. */
export class SideTable {
  constructor(private readonly count: number) {}

  column(
    key: string,
    header: string,
    width: number,
    formula: string,
    value: (item: number) => Value | null,
  ): LiveColumn {
    const { count } = this;
    return {
      ...{ key, header, width, height: count + SPARE_ROWS, formula: `IF({n}>${count},"",${formula})` },
      value: (item) => (item < count ? value(item) : null),
    };
  }

  text(key: string, header: string, field: TableField, most: number): LiveColumn {
    return this.column(
      key,
      header,
      widthOf(field, 10, most),
      `${entry(field, "{n}")}&""`,
      (item) => field.values[item],
    );
  }

  number(key: string, header: string, formula: string, value: (item: number) => Value | null): LiveColumn {
    return { ...this.column(key, header, 10, formula, value), style: THEME.centred };
  }

  /** A number that some items lack. */
  limit(key: string, header: string, field: TableField): LiveColumn {
    const limit = entry(field, "{n}");
    return this.number(key, header, `IF(ISNUMBER(${limit}),${limit},"")`, (item) => field.values[item]);
  }

  /** The first case that holds. */
  status(key: string, width: number, cases: readonly StatusCase[]): LiveColumn {
    const formula = cases.reduceRight((rest, { test, words }) => `IF(${test},${words},${rest})`, '""');
    const now = (item: number): string =>
      cases.reduce<string | undefined>((said, one) => said ?? one.now(item), undefined) ?? "";
    return this.column(key, "Status", width, formula, now);
  }

  /** It warns when so many rows were deleted that the spare ones have run out. */
  heading(words: string, key: string): Formula {
    const lost = isCutShort(key, this.count);
    return { formula: `=IF(${lost},"Some are missing: insert copies of a spare row","${words}")`, value: words };
  }
}

/** The case that one column exceeds another, where both have numbers: the words, and then by how much. */
export function excess(words: string, more: LiveColumn, less: LiveColumn): StatusCase {
  const [a, b] = [`{${more.key}}`, `{${less.key}}`];
  return {
    test: `AND(COUNT(${a},${b})=2,${a}>${b})`,
    words: `"${words}"&ROUND(${a}-${b},3)`,
    now(item) {
      const [x, y] = [more.value(item), less.value(item)];
      return typeof x === "number" && typeof y === "number" && x > y ? words + Number((x - y).toFixed(3)) : undefined;
    },
  };
}

export function otherwise(words: string): StatusCase {
  return { test: "1=1", words: `"${words}"`, now: () => words };
}
