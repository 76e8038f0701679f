import { DEFAULT_OPTIONS, type Options } from "../model/options";

/** How a run's options are given to a cell function: one text, in the words of the command line's flags. */
export interface FunctionOptions extends Partial<
  Pick<Options, "allowIdle" | "allowUnstaffed" | "listedOnly" | "split" | "wishCost">
> {
  /** CHECK tells of a list that it cannot read in words, and not with an error. */
  readonly inWords?: boolean;
  /** CHECK gives the fingerprint of the inputs, by which a sheet knows whether its rank still holds. */
  readonly fingerprint?: boolean;
}

export const OPTION_WORDS: Readonly<Record<string, FunctionOptions>> = {
  "allow-idle": { allowIdle: true },
  "allow-unstaffed": { allowUnstaffed: true },
  "listed-only": { listedOnly: true },
  "split-halves": { split: "halves" },
  "split-whole": { split: "whole" },
  "in-words": { inWords: true },
  fingerprint: { fingerprint: true },
};

/** Followed by a number. */
export const WISH_COST = "wish-cost";

/** Between the names of finished terms in one text. */
export const TERM_SEPARATOR = "; ";

export function optionsText(options: FunctionOptions): string {
  const isSet = (meaning: FunctionOptions): boolean =>
    Object.entries(meaning).every(([name, value]) => options[name as keyof FunctionOptions] === value);
  const { wishCost = DEFAULT_OPTIONS.wishCost } = options;
  const words = Object.keys(OPTION_WORDS).filter((word) => isSet(OPTION_WORDS[word]));
  return [...words, ...(wishCost === DEFAULT_OPTIONS.wishCost ? [] : [`${WISH_COST} ${wishCost}`])].join(" ");
}
