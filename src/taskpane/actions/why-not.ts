import type { WhyAnswer } from "../../model/result";
import { describeWhatIfSheets } from "../../report/run";
import { nextRunNumber } from "../../report/runs";
import type { Pane } from "../pane";
import { validOptions } from "../state/option-rules";
import { runWithSheet } from "../state/selectors";
import type { Explanation, WhyQuestion } from "../state/results-state";
import { addSheets, inputSheets, sheetNames, WRITING } from "./add-sheets";
import { askSolver, interruptionWords } from "./ask-solver";
import { READING } from "./inputs";
import { runJob } from "./job";
import { findPair } from "./pair";
import { freshSolution } from "./solution";
import { newRunId } from "./write-run";

export function askWhyNot(pane: Pane, question: WhyQuestion): Promise<void> {
  return runJob(pane, READING, async () => {
    pane.store.set({ explanation: null });
    const { inputs, view, baseline } = await freshSolution(pane, question.sheetId);
    const { department } = inputs;
    const { settings, contents } = pane.store.get();
    const options = validOptions({
      ...settings.options,
      ...view.generated?.options,
      timeLimit: settings.options.timeLimit,
      tradeoffs: false,
    });
    const pair = findPair(department, question);

    const request = { kind: "why", department, options, question: { ...pair, solution: baseline.solution } } as const;
    const outcome = await askSolver(pane, "Working out what it would take…", request);
    if (outcome.kind !== "done") return { intent: "warning", text: interruptionWords(outcome) };

    const { answer } = outcome;
    const fingerprint = contents?.fingerprint;
    pane.store.set({ explanation: { question, inputs, fingerprint, options, pair, start: baseline, answer } });
    return { intent: "quiet", text: answer.verdict };
  });
}

/** The new sheet joins the run that was asked about. */
export function writeWhatIf(pane: Pane, explanation: Explanation, answer: WhyAnswer): Promise<void> {
  const { question, inputs, options, pair } = explanation;
  return runJob(pane, WRITING, async () => {
    const [name] = await addSheets(pane, (now) => {
      const { run = nextRunNumber(now.sheets), id = newRunId() } = runWithSheet(now, question.sheetId) ?? {};
      const whatIf = {
        identity: { run, id },
        inputs: { ...inputs, sheets: inputSheets(now) },
        options,
        answer,
        ...pair,
      };
      return describeWhatIfSheets(whatIf, sheetNames(now));
    });
    pane.store.set({ explanation: null });
    return { intent: "success", text: `Added ${name}.` };
  });
}
