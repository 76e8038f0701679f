import { findInstructor } from "../../input/lookup";
import type { Options } from "../../model/options";
import { describeWhatIfSheets } from "../../report/run";
import { nextRunNumber } from "../../report/runs";
import { type Way, type WhyAnswer, wishWords } from "../../solve/explain/why-question";
import type { Pane } from "../pane";
import type { Outcome } from "../solver/solver";
import { type Explanation, type NamedQuestion, wishesToAsk } from "../state/explanation";
import { runWithSheet } from "../state/selectors";
import { addSheets, inputSheets, sheetNames, WRITING } from "./add-sheets";
import { askSolver, interruptionWords } from "./ask-solver";
import { freshSolution, READING } from "./inputs";
import { Refusal, runJob } from "./job";
import { newRunId } from "./write-run";

/** It goes by today's options, whichever run is asked about. Only the terms that are over are that run's. */
export function askWhyNot(pane: Pane, question: NamedQuestion): Promise<void> {
  return runJob(pane, READING, async () => {
    pane.store.set({ explanation: null });
    const { inputs, view, baseline: start } = await freshSolution(pane, question.sheetId);
    const { department } = inputs;
    const { settings, contents } = pane.store.get();
    const instructor = findInstructor(department, question.instructor);
    if (typeof instructor !== "number") throw new Refusal(instructor.message);
    const { solution } = start;
    const wish = wishesToAsk(department, instructor, solution[instructor]).find(({ name }) => name === question.wish);
    if (!wish) throw new Refusal("The sheets have changed meanwhile. Choose again.");

    const ask = (options: Options): Promise<Outcome<WhyAnswer>> =>
      askSolver(pane, "Working out what it would take…", {
        ...({ kind: "why", department, options } as const),
        question: { ...wish.wish, solution, isEdited: view.edited },
      });
    let options: Options = { ...settings.options, tradeoffs: false, finished: view.generated?.options.finished ?? [] };
    let outcome = await ask(options);
    // A shortage that is there anyway is no answer to the question.
    if (outcome.kind === "done" && outcome.answer.needsHires)
      outcome = await ask((options = { ...options, allowUnstaffed: true }));
    if (outcome.kind !== "done") return { intent: "warning", text: interruptionWords(outcome) };

    const { answer } = outcome;
    const fingerprint = contents?.fingerprint;
    pane.store.set({ explanation: { question, inputs, fingerprint, options, wish: wish.wish, start, answer } });
    return { intent: "quiet", text: answer.verdict };
  });
}

/** The new sheet joins the run that was asked about. */
export function writeWhatIf(pane: Pane, explanation: Explanation, way: Way): Promise<void> {
  const { question, inputs, options, wish, start, answer } = explanation;
  return runJob(pane, WRITING, async () => {
    const { from } = pane.store.get().views.get(question.sheetId) ?? {};
    const [name] = await addSheets(pane, (now) => {
      const { run = nextRunNumber(now.sheets), id = newRunId(), baseline } = runWithSheet(now, question.sheetId) ?? {};
      const whatIf = {
        ...{ identity: { run, id }, inputs: { ...inputs, sheets: inputSheets(now) }, options, from, baseline },
        ...{ wish: wishWords(inputs.department, wish), before: start.solution, solution: way.solution },
        // The proof of a smallest change is that no fewer people could change, and not that it is the best.
        proven: way.proven && way === answer.best,
      };
      return describeWhatIfSheets(whatIf, sheetNames(now));
    });
    pane.store.set({ explanation: null });
    return { intent: "success", text: `Added ${name}.` };
  });
}
