import { groupProblems } from "../../input/group-problems";
import { minDifferenceOf } from "../../model/options";
import { counted, distinct, listed } from "../../model/words";
import { scoreName } from "../../solve/explain/phrases";
import { asksForTimes } from "../compare/wishes";
import { where } from "../solution/page";
import type { Run } from "../solved-run";
import { problemWords, SEVERITY_WORDS } from "../wording";
import { MOST_OF_A_KIND, type Row, type Section } from "./section";

export function optionSection({ inputs: { department }, options, from }: Run): Section {
  const margin = `giving up at most ${options.fairMargin}% of the best ${scoreName(department)}`;
  const objectives = {
    metric: scoreName(department),
    weight: "weight",
    fair: `fair, ${margin}`,
    "few-preps": `fewest preparations, ${margin}`,
    even: `most even loads, ${margin}`,
  };
  const difference = counted(minDifferenceOf(options, department.instructors.length), "instructor");
  const rows: Row[] = [
    ["Method", options.method === "ilp" ? "exact (ilp)" : "fast heuristic (hungarian)"],
    ["Objective", options.tradeoffs ? `the best for each aim, ${margin}` : objectives[options.objective]],
    ["Electives", options.electives === "fill" ? "run as many wanted ones as possible (fill)" : "whichever score best"],
    ["Everybody must teach", options.allowIdle ? "no" : "yes"],
    ...where<Row>(options.listedOnly, ["Only courses that they listed", "yes"]),
    ...where<Row>(options.allowUnstaffed, ["Sections may be left to hire for", "yes"]),
    ...where<Row>(options.split !== null, ["Two may share a section", options.split === "halves" ? "yes" : "no"]),
    ...where<Row>(
      !options.tradeoffs,
      ["Solutions asked for", options.count],
      ["Solutions differ in at least", difference],
    ),
    ...where<Row>(department.instructors.some(asksForTimes), [
      "An unmet wish about times",
      `costs as much as a section ${counted(options.wishCost, "place")} lower`,
    ]),
    ["Rules", distinct(department.rules.map((rule) => rule.source?.cell ?? rule)).length],
    ["Seed for ties", options.seed],
    ["Time limit", counted(options.timeLimit, "second")],
  ];
  if (from) rows.push(["Re-planned from", from.name]);
  if (from && options.finished.length > 0) rows.push(["Terms that are over", listed(options.finished)]);
  return { heading: "Options", rows, runsOn: true };
}

export function problemSection({ inputs, result }: Run): Section {
  const rows = groupProblems([...result.problems, ...inputs.problems]).flatMap(
    ({ severity, title, problems }): Row[] => {
      const lines = problems.slice(0, MOST_OF_A_KIND).map(problemWords);
      if (problems.length > MOST_OF_A_KIND) lines.push(`"Check sheets" lists all ${problems.length} of these.`);
      const label = SEVERITY_WORDS[severity] + (problems.length > 1 ? `: ${title}` : "");
      return lines.map((line, at) => [at === 0 ? label : "", line]);
    },
  );
  return { heading: "Problems and notes", rows: rows.length > 0 ? rows : [["None", ""]], runsOn: true };
}
