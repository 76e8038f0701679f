import type { Cell } from "../cells/sheet-view";
import { type Nearest, Speller } from "../cells/speller";
import { fold, isErrorValue, squeeze, wordsOf } from "../cells/text";
import { columnsNamed } from "../tables/fields";
import { type Header, sampleOf } from "../tables/table";

const PERSONAL_ID =
  /^((instructor|instr|faculty|fac|prof|professor|teacher|lecturer|tutor|staff|person|personnel|employee|empl?|user|net)(member)?(id|code|key|no|nr|num|number|initials)|initials|login)$/;
/** "Banner ID", "Payroll number". */
const OTHER_ID = /^(?!course|class|sec|subject|module|response|room|term|dep|row|pref|choice)\p{L}+ (id|number)$/u;
const HONORIFIC = /^(dr|prof|professor|mr|mrs|ms|mx|phd)$/;

/** Names with one key are one person. Accents and punctuation count, since they can tell two people apart. */
export function nameKey(name: string): string {
  return fold(name);
}

/** The words of a name without accents or honorifics. */
export function nameWords(name: string): string[] {
  return wordsOf(name.normalize("NFD").replace(/[\u0300-\u036f]/g, ""))
    .split(" ")
    .filter((word) => !HONORIFIC.test(word));
}

/** People found by name, and the one that an unknown name most resembles. */
export class Directory {
  private readonly indexes: ReadonlyMap<string, number>;
  private speller?: Speller;

  constructor(readonly names: readonly string[]) {
    this.indexes = new Map(names.map((name, index) => [nameKey(name), index]));
  }

  find(name: string): number | undefined {
    return this.indexes.get(nameKey(name));
  }

  /** Absent when no name is close. */
  nearest(name: string): Nearest | undefined {
    const key = (text: string): string => nameWords(text).sort().join("");
    this.speller ??= new Speller(this.names.map(key));
    const nearest = this.speller.nearest(key(name));
    if (!nearest?.close) return undefined;
    // "Lecturer 12" is no slip for "Lecturer 13".
    const digits = (text: string): string => text.replace(/\D/g, "");
    return { ...nearest, certain: nearest.certain && digits(name) === digits(this.names[nearest.index]) };
  }
}

/**
 * The column of names, or the two of given and family names. A form export has several candidates, some of them
 * empty or "anonymous", so the one that tells the most people apart wins.
 */
export function nameColumns(header: Header, taken: ReadonlySet<number> = new Set()): number[] {
  const variety = (columns: readonly number[]): number => {
    const rows = columns.flatMap((column) => sampleOf(header, column)).map(({ row }) => row);
    const names = rows.map((row) => nameKey(nameAt(header, row, columns).text));
    return new Set(names.filter((name) => name !== "" && name !== "anonymous")).size;
  };
  const [whole, firsts, lasts, emails] = (["name", "firstName", "lastName", "email"] as const).map((heading) =>
    columnsNamed(header.labels, heading).flatMap((column) => (taken.has(column) ? [] : [[column]])),
  );
  const byVariety = (candidates: number[][]): number[][] => candidates.sort((a, b) => variety(b) - variety(a));
  const [last = []] = byVariety(lasts);
  // Beside Surname, a bare Name is the given one.
  const bare = whole.filter(([column]) => last.length > 0 && wordsOf(header.labels[column]) === "name");
  const [first = []] = [...byVariety(firsts), ...bare.filter(([column]) => Math.abs(column - last[0]) === 1)];
  const candidates = [...whole.filter((columns) => columns !== first), [...first, ...last]];
  const ranked = [...byVariety(candidates), ...emails, ...idColumns(header, taken)].filter(({ length }) => length > 0);
  return ranked.find(variety) ?? ranked[0] ?? [];
}

/** Where a sheet has no names, ids will do. The bare ID of a form's export only numbers its answers. */
export function idColumns({ labels, view }: Header, taken: ReadonlySet<number> = new Set()): number[][] {
  if (view.transposed) return [];
  const named = (pattern: RegExp): number[][] =>
    [...labels.keys()].flatMap((column) =>
      !taken.has(column) && pattern.test(squeeze(labels[column])) ? [[column]] : [],
    );
  const bare = named(/^(id|uid|identifier)$/);
  const isForm =
    bare.length > 0 && columnsNamed(labels, "submitted").length + columnsNamed(labels, "started").length > 0;
  const leading = !taken.has(0) && OTHER_ID.test(wordsOf((labels[0] ?? "").replace(/ID$/, " id"))) ? [[0]] : [];
  return [...named(PERSONAL_ID), ...(isForm ? [] : bare), ...leading];
}

/** The name in a row. Its text is empty for a dash or a ditto mark, but "Na" and "Nil" are people. */
export function nameAt({ view }: Header, row: number, columns: readonly number[]): Cell {
  const cells = columns.map((column) => view.cell(row, column));
  const texts = cells.map(({ text }) => text).filter((text) => !/^([\p{P}\s]*|n\/a|ditto|-do-)$/iu.test(text));
  return cells.find(({ text }) => isErrorValue(text)) ?? { ...cells[0], text: texts.join(" ") };
}

/** For a table's `others`: a name in two columns. */
export function nameUses(columns: readonly number[]): [number, string][] {
  return columns.length < 2 ? [] : columns.map((column, at) => [column, at === 0 ? "First name" : "Last name"]);
}
