import type { Options } from "../../../model/options";
import type { OptionUses } from "../../state/option-uses";

interface ObjectiveWords {
  readonly label: string;
  readonly hint: string;
  /** Whether it gives up some of the metric for its aim. */
  readonly hasMargin?: boolean;
  readonly needs?: keyof OptionUses;
}

/** In the order in which they are offered. */
export const OBJECTIVE_WORDS: Readonly<Record<Options["objective"], ObjectiveWords>> = {
  metric: {
    label: "The most wishes met",
    hint: "The highest metric: a course earns more, the higher it was listed.",
  },
  fair: {
    label: "Fairness",
    hint: "Gives up a little of the metric, so that fewer people get a low choice.",
    hasMargin: true,
  },
  "few-preps": {
    label: "Fewer preparations",
    hint: "Gives up a little of the metric, so that people have fewer different courses to prepare.",
    hasMargin: true,
    needs: "fewPreps",
  },
  even: {
    label: "Even loads",
    hint: "Gives up a little of the metric, so that nobody is far under their maximum.",
    hasMargin: true,
    needs: "even",
  },
  weight: {
    label: "The highest weight",
    hint: "Like the metric, but a course that was not listed costs nothing.",
  },
};
