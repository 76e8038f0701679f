/** A label, and then either one value for each solution or one for the whole run. */
export type Row = readonly [label: string, ...values: (string | number)[]];

export interface Section {
  readonly heading: string;
  readonly rows: readonly Row[];
  /** Whether its values have `DIFFERS` where they are not those of the first solution. */
  readonly marksDifferences?: boolean;
  /** Whether each row has one value, which runs on over the columns to its right. */
  readonly runsOn?: boolean;
}

export const DIFFERS = "► ";

/** More rows of one kind would bury the rest. */
export const MOST_OF_A_KIND = 100;

/** Values, with a sign on those that are not the first. */
export function marked(values: readonly string[]): string[] {
  return values.map((value) => (value === values[0] ? value : DIFFERS + value));
}
