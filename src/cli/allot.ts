import { Console } from "node:console";
import { reasonOf } from "./disk";
import { EXIT } from "./outcome";
import { run } from "./run";

// Standard output holds the answer alone, whatever a library prints.
globalThis.console = new Console(process.stderr);

// Unheard, a failed stream would end the program with a stack trace and status 1, which means "no valid solution".
process.stderr.on("error", () => (process.exitCode = EXIT.badInput));
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  process.exitCode = EXIT.badInput;
  // A reader that has seen enough, such as `head`, closes the pipe.
  if (error.code !== "EPIPE") process.stderr.write(`Error: Cannot write the answer: ${reasonOf(error)}.\n`);
});

void run(process.argv.slice(2), 0).then(({ exit, stdout, stderr }) => {
  // process.exit() would cut off what a pipe has not yet taken.
  process.exitCode ??= exit;
  if (stdout) process.stdout.write(stdout);
  if (stderr) process.stderr.write(stderr);
});
