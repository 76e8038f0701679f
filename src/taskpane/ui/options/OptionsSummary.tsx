import type { ReactElement } from "react";
import type { Options } from "../../../model/options";
import { counted } from "../../../model/words";
import { changedOptions } from "../../state/option-rules";
import { Hint } from "../common/layout";
import { OBJECTIVE_WORDS, WISH_COST_WORDS } from "./objectives";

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
