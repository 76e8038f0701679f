import type { ReactElement } from "react";
import type { Options } from "../../../model/options";
import { counted } from "../../../model/words";
import { changedOptions } from "../../state/option-rules";
import type { OptionUses } from "../../state/option-uses";
import { Hint } from "../common/layout";

interface ObjectiveWords {
  readonly label: string;
  /** `score` is what the department's number is called. */
  readonly hint: (score: string) => string;
  /** Whether it gives up some of the score for its aim. */
  readonly hasMargin?: boolean;
  readonly needs?: keyof OptionUses;
}

/** In the order in which they are offered. */
export const OBJECTIVE_WORDS: Readonly<Record<Options["objective"], ObjectiveWords>> = {
  metric: {
    label: "The most wishes met",
    hint: (score) => `The highest ${score}: a course earns more, the higher it was listed.`,
  },
  fair: {
    label: "Fairness",
    hint: (score) => `Gives up a little of the ${score}, so that fewer people get a low choice.`,
    hasMargin: true,
  },
  "few-preps": {
    label: "Fewer preparations",
    hint: (score) => `Gives up a little of the ${score}, so that people have fewer different courses to prepare.`,
    hasMargin: true,
    needs: "fewPreps",
  },
  even: {
    label: "Even loads",
    hint: (score) => `Gives up a little of the ${score}, so that nobody is far under their maximum.`,
    hasMargin: true,
    needs: "even",
  },
  weight: {
    label: "The highest weight",
    hint: (score) =>
      `Like the ${score}, but a course that was not listed costs nothing${score === "score" ? ", and only courses count" : ""}.`,
  },
};

/** How much times matter against courses, by the number of places that an unmet wish costs. */
export const WISH_COST_WORDS: ReadonlyMap<number, string> = new Map([
  [0, "Only courses matter"],
  [1, "Courses matter more"],
  [2, "Both matter"],
  [4, "Times matter more"],
  [20, "Times come first"],
]);

function phrases(options: Options): Record<keyof Options, string | false> {
  const { label, hasMargin } = OBJECTIVE_WORDS[options.objective];
  return {
    method: "Hungarian method",
    objective: label.toLowerCase().replace(/^the /, ""),
    fairMargin: (hasMargin || options.tradeoffs) && `giving up at most ${options.fairMargin}%`,
    count: !options.tradeoffs && counted(options.count, "solution"),
    minDifference: options.minDifference !== 1 && `at least ${options.minDifference} people differing`,
    electives: "as many electives as possible",
    allowIdle: "people may go without teaching",
    allowUnstaffed: "sections left unstaffed if need be",
    listedOnly: "listed courses only",
    split: options.split === "whole" ? "whole sections" : "shared sections",
    tradeoffs: false,
    wishCost:
      WISH_COST_WORDS.get(options.wishCost)?.toLowerCase() ??
      `an unmet wish costing ${counted(options.wishCost, "place")}`,
    finished: false,
    keepAssignments: false,
    seed: `draw ${options.seed}`,
    timeLimit: `within ${counted(options.timeLimit, "second")}`,
  };
}

/** Names the options that are not the usual ones, so that none is at work unseen. */
export function OptionsSummary({ options, prefix }: { options: Options; prefix: string }): ReactElement | null {
  const words = phrases(options);
  const unusual = changedOptions(options).flatMap((name) => words[name] || []);
  return unusual.length > 0 ? <Hint>{prefix + unusual.join(", ")}</Hint> : null;
}
