import { Command, Option } from "commander";
import manifest from "../../package.json";
import { SETUP_STYLES } from "../report/setup/styles";
import { check } from "./commands/check";
import { init } from "./commands/init";
import { publish } from "./commands/publish";
import { solve } from "./commands/solve";
import { ask, collect, next } from "./commands/year";
import { why } from "./commands/why";
import { optionFlags, VALIDITY } from "./flags";
import type { Outcome } from "./outcome";

const SOLUTION = 'a CSV file, or "FILE.xlsx:Sheet name"';

const EPILOGUE = `
Try it:
  allot init example.xlsx --example --style plain
  allot solve example.xlsx --out solved.xlsx

Exit status: 0 done; 1 no valid solution, or the checked one is invalid; 2 bad input or usage.`;

/** The commands and their flags. A command's outcome goes to `finish`, help goes to `print`, and the rest is thrown. */
export function createProgram(
  finish: (outcome: Outcome) => void,
  print: (text: string) => void,
  startedAt: number,
): Command {
  const program = new Command("allot")
    .description("Assigns a department's instructors to its courses.")
    .version(manifest.version)
    .option("--json", "print one JSON object, whatever happens")
    .addHelpText("after", EPILOGUE)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({ writeOut: print, writeErr: print })
    .exitOverride();

  const onFiles = (name: string, description: string, flags: readonly Option[]): Command =>
    flags.reduce(
      (command, flag) => command.addOption(flag),
      program.command(name).description(description).argument("<files...>", "one .xlsx workbook, or CSV files"),
    );

  onFiles("solve", "find the best assignments", optionFlags())
    .option("--from <solution>", `re-plan, changing the fewest people: ${SOLUTION}`)
    .option("--out <file>", "write the solutions to an .xlsx or .csv file")
    .action(async (files, _, command) => finish(await solve(files, command.optsWithGlobals(), startedAt)));

  onFiles("check", "check the input, and a solution if one is given", optionFlags([...VALIDITY, "wishCost"]))
    .option("--solution <solution>", SOLUTION)
    .action((files, flags) => finish(check(files, flags)));

  onFiles(
    "why",
    "say what it would take to give somebody a course, or to free them at some time",
    optionFlags([...VALIDITY, "wishCost", "seed", "timeLimit"]),
  )
    .requiredOption("--instructor <name>", "who is asking")
    .option("--course <code>", 'what they would teach, such as "GEO 110" or "GEO 110 (Spring)"')
    .addOption(
      new Option("--time <when>", 'when they would rather not, such as "8am" or "Fridays"').conflicts("course"),
    )
    .option("--solution <solution>", `the one to start from, instead of solution 1: ${SOLUTION}`)
    .option("--out <file>", "write the changed solution to an .xlsx or .csv file")
    .action(async (files, flags) => finish(await why(files, flags, startedAt)));

  onFiles("publish", "check a solution, and write it as faculty will receive it", optionFlags(VALIDITY))
    .requiredOption("--solution <solution>", SOLUTION)
    .requiredOption("--out <file>", "an .xlsx file of clean sheets, or a .csv file for the registrar")
    .option(
      "--since <file>",
      "an earlier published .xlsx file, to say who is affected (default: --out itself, or the input)",
    )
    .option("--no-since", "compare with no earlier plan")
    .option("--since-plan <number>", "compare with this earlier plan, not the latest")
    .option("--preview", "print the plan and who is affected, and write nothing")
    .option("--messages <file>", "also write a message for each person to a .txt file")
    .action(async (files, flags) => finish(await publish(files, flags)));

  onFiles("ask", "write a workbook in which faculty give their wishes", [])
    .requiredOption("--out <file>", "the new .xlsx file, which holds no answers and can be mailed to each person")
    .option("--shared", "put in the answers so far, for a copy in which everybody sees each other's")
    .action(async (files, flags) => finish(await ask(files, flags)));

  program
    .command("collect")
    .description("bring faculty's answers into a copy of a workbook")
    .argument("<workbook>", "the chair's .xlsx workbook, which is left as it is")
    .argument("<answers...>", "workbooks for faculty that came back, or a form's exports")
    .requiredOption("--out <file>", "the workbook with the answers")
    .option("--only-new", "replace no answer that the workbook has")
    .action(async (workbook, answers, flags) => finish(await collect(workbook, answers, flags)));

  onFiles("next", "start next year's workbook from this year's plan", optionFlags(["split"]))
    .requiredOption("--solution <solution>", `the plan: ${SOLUTION}`)
    .requiredOption("--out <file>", "the new .xlsx file")
    .action(async (files, flags) => finish(await next(files, flags)));

  program
    .command("init")
    .description("write a workbook to fill in")
    .argument("<file>", "the new .xlsx file")
    .option("--example", "fill it with a made-up department")
    .addOption(
      new Option("--style <style>", "plain: whole sections, terms and times. halves: sections that two people share")
        .choices(SETUP_STYLES)
        .default("halves"),
    )
    .action(async (file, flags) => finish(await init(file, flags)));

  return program;
}
