import type { Severity } from "../../model/problem";
import type { RankedSolution } from "../../model/result";
import { vacanciesOf } from "../../model/solution";
import { breaches } from "../../model/validity";
import { counted } from "../../model/words";
import { proofWords } from "../../report/wording";
import { capitalised, scoreName } from "../../solve/explain/phrases";
import type { Draft } from "./results-state";
import type { SolutionView } from "./solution-view";

interface Verdict {
  readonly severity: Severity | "fine";
  readonly words: string;
}

/** The problems that the solver leaves only where it must, which takes nothing from its proof. */
const YIELDING: Readonly<Record<string, string>> = { idle: "without teaching", "under-minimum": "under their minimum" };

function sentence(...parts: readonly (string | false | undefined)[]): string {
  return capitalised(parts.filter(Boolean).join(" · "));
}

/** Whether the list and the inputs are those that the solver had, and nothing is wrong that it could have avoided. */
export function isAsGenerated({ generated, standing, broken, edited, outdated }: SolutionView): boolean {
  return Boolean(generated && standing) && !edited && !outdated && broken.every(({ code }) => code in YIELDING);
}

/** How far a solution can be trusted. A proof holds only for the list and the inputs that it was made of. */
export function verdictOf(view: SolutionView): Verdict {
  const { generated, standing, broken, edited } = view;
  const hires = standing?.unstaffed ? `${counted(standing.unstaffed, "section")} to hire for` : undefined;

  if (generated && isAsGenerated(view)) {
    const shortfalls = Object.entries(YIELDING).flatMap(([code, words]) => {
      const { length } = broken.filter((problem) => problem.code === code);
      return length > 0 ? [`${length} ${words}`] : [];
    });
    const words = sentence(
      proofWords(generated, generated.options, generated.from !== undefined),
      hires,
      ...shortfalls,
    );
    if (hires || shortfalls.length > 0) return { severity: "warning", words };
    return { severity: generated.proven ? "fine" : "note", words };
  }

  const was = generated?.score ?? generated?.metric;
  const rescored =
    standing && was !== undefined && was !== standing.score && `${scoreName(standing.department)} was ${was}`;
  const history = [edited && "edited by hand", rescored];
  if (broken.length > 0) return { severity: "error", words: sentence(counted(broken.length, "problem"), ...history) };
  if (!standing) return { severity: "note", words: sentence("cannot be checked now", ...history) };
  return { severity: hires ? "warning" : "fine", words: sentence("valid", hires, ...history) };
}

/** What is ranked above the score and may yet improve, which a gap in points says nothing of. */
function otherGains({ inputs: { department }, options, from }: Draft, { solution, rank }: RankedSolution): string[] {
  // The first solution settles these two for the rest.
  const isFirst = rank === 1;
  return [
    isFirst && vacanciesOf(department, solution).size > 0 && "leave fewer sections unstaffed",
    isFirst &&
      breaches(department, solution, options).some(({ code }) => code in YIELDING) &&
      "leave fewer people short of teaching",
    from && "change fewer people",
    options.electives === "fill" && "run more electives",
    options.objective !== "metric" && "do better at its aim",
  ].filter((gain) => typeof gain === "string");
}

/** While the search goes on with solutions on screen: what is left to do, and what waiting could still gain. */
export function prospectWords(draft: Draft): string {
  const { options, result, from } = draft;
  if (options.tradeoffs) {
    const [{ gap }] = result.solutions;
    const first = gap ? ` The first could still gain at most ${counted(gap, "point")}.` : "";
    return `These can be used now. Waiting proves each aim, and may do better at some.${first}`;
  }
  const missing = options.count - result.solutions.length;
  const left =
    missing > 0
      ? `These can be used now. Allot is looking for ${from ? "alternatives" : `${missing} more`}.`
      : "Only proving is left.";
  const open = result.solutions.find(({ proven }) => !proven);
  if (!open) return `${left} Those here are proven.`;
  const points = open.gap && options.objective === "metric" ? [`gain at most ${counted(open.gap, "point")}`] : [];
  const gains = [...points, ...otherGains(draft, open)];
  const proven = open.rank > 1 ? " Solution 1 is proven, and will not change." : "";
  const prospect =
    gains.length > 0
      ? `could still ${gains.join(", or ")}`
      : open.gap === 0
        ? "can gain no more points"
        : "may still improve";
  return `${left}${proven} Solution ${open.rank} ${prospect}.`;
}
