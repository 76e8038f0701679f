import type { Options } from "../../../model/options";
import type { OptionUses } from "../../state/option-uses";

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
