import { LIMITS } from "../../model/limits";
import { DEFAULT_OPTIONS, ELECTIVE_POLICIES, METHODS, OBJECTIVES, type Options, SPLITS } from "../../model/options";

interface NumberRange {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
}

export const OPTION_RANGES = {
  count: { min: 1, max: LIMITS.solutions, whole: true },
  minDifference: { min: 1, max: LIMITS.instructors, whole: true },
  fairMargin: { min: 0, max: 100, whole: false },
  wishCost: { min: 0, max: LIMITS.wishCost, whole: true },
  seed: { min: 0, max: 999_999_999, whole: true },
  timeLimit: { min: 1, max: 3600, whole: false },
} as const satisfies Partial<Record<keyof Options, NumberRange>>;

function isWithin({ min, max, whole }: NumberRange, value: unknown): boolean {
  return typeof value === "number" && value >= min && value <= max && (!whole || Number.isInteger(value));
}

function isBoolean(value: unknown): boolean {
  return typeof value === "boolean";
}

const IS_VALID: Readonly<Record<keyof Options, (value: unknown) => boolean>> = {
  method: (value) => METHODS.some((method) => method === value),
  objective: (value) => OBJECTIVES.some((objective) => objective === value),
  electives: (value) => ELECTIVE_POLICIES.some((policy) => policy === value),
  split: (value) => value === null || SPLITS.some((split) => split === value),
  allowIdle: isBoolean,
  allowUnstaffed: isBoolean,
  listedOnly: isBoolean,
  tradeoffs: isBoolean,
  count: (value) => isWithin(OPTION_RANGES.count, value),
  minDifference: (value) => value === null || isWithin(OPTION_RANGES.minDifference, value),
  fairMargin: (value) => isWithin(OPTION_RANGES.fairMargin, value),
  wishCost: (value) => isWithin(OPTION_RANGES.wishCost, value),
  finished: (value) => Array.isArray(value) && value.every((term) => typeof term === "string"),
  keepAssignments: isBoolean,
  seed: (value) => isWithin(OPTION_RANGES.seed, value),
  timeLimit: (value) => isWithin(OPTION_RANGES.timeLimit, value),
};

const OPTION_NAMES = Object.keys(IS_VALID) as (keyof Options)[];

export function isValidOption(name: keyof Options, value: unknown): boolean {
  return IS_VALID[name](value);
}

/** Options from anything that was stored. Whatever is missing or makes no sense takes its default. */
export function validOptions(stored: unknown): Options {
  const given: Record<string, unknown> = Object(stored);
  const valid = OPTION_NAMES.filter((name) => isValidOption(name, given[name]));
  return { ...DEFAULT_OPTIONS, ...Object.fromEntries(valid.map((name) => [name, given[name]])) };
}

export function changedOptions(options: Options): (keyof Options)[] {
  return OPTION_NAMES.filter((name) => JSON.stringify(options[name]) !== JSON.stringify(DEFAULT_OPTIONS[name]));
}
