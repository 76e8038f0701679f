import type { Severity } from "../../model/problem";
import { counted } from "../../model/words";
import { proofWords } from "../../report/wording";
import { capitalised } from "../../solve/explain/phrases";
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
    const words = sentence(proofWords(generated, generated.options), hires, ...shortfalls);
    if (hires || shortfalls.length > 0) return { severity: "warning", words };
    return { severity: generated.proven ? "fine" : "note", words };
  }

  const isRescored = generated && standing && generated.metric !== standing.metric;
  const history = [edited && "edited by hand", isRescored && `metric was ${generated.metric}`];
  if (broken.length > 0) return { severity: "error", words: sentence(counted(broken.length, "problem"), ...history) };
  if (!standing) return { severity: "note", words: sentence("cannot be checked now", ...history) };
  return { severity: hires ? "warning" : "fine", words: sentence("valid", hires, ...history) };
}
