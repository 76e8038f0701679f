import type { AnswerTo, Reply, Request } from "./messages";
import type { PackedResult } from "./packed";

/** How long past its time limit the solver may stay silent before it is stopped. */
const GRACE_SECONDS = 10;
/** Enough to fetch both engines over a slow line. */
const PROBE_SECONDS = 20;

/** Why there is no answer. */
export type Interruption =
  { readonly kind: "cancelled" | "overran" | "unloadable" } | { readonly kind: "crashed"; readonly reason: string };

export type Outcome<Answer> = { readonly kind: "done"; readonly answer: Answer } | Interruption;

interface Watcher {
  readonly signal: AbortSignal;
  readonly onProgress?: (soFar: PackedResult) => void;
}

/** Answers one request at a time, off the pane's thread. */
export type Solver = <R extends Request>(request: R, watcher: Watcher) => Promise<Outcome<AnswerTo<R>>>;

function timeLimitOf(request: Request): number {
  return request.kind === "probe" ? PROBE_SECONDS : request.options.timeLimit;
}

function converse<R extends Request>(worker: Worker, request: R, watcher: Watcher): Promise<Outcome<AnswerTo<R>>> {
  return new Promise((resolve) => {
    let started = false;
    const cancel = (): void => end({ kind: "cancelled" });
    const watchdog = setTimeout(
      () => end({ kind: started ? "overran" : "unloadable" }),
      (timeLimitOf(request) + GRACE_SECONDS) * 1000,
    );

    function end(outcome: Outcome<AnswerTo<R>>): void {
      clearTimeout(watchdog);
      watcher.signal.removeEventListener("abort", cancel);
      worker.onmessage = worker.onerror = null;
      resolve(outcome);
    }

    watcher.signal.addEventListener("abort", cancel);
    worker.onerror = (event) => {
      event.preventDefault();
      end(started ? { kind: "crashed", reason: event.message } : { kind: "unloadable" });
    };
    worker.onmessage = ({ data }: MessageEvent<Reply<AnswerTo<R>>>) => {
      if (data.kind === "started") started = true;
      else if (data.kind === "progress") watcher.onProgress?.(data.soFar);
      else end(data.kind === "done" ? data : { kind: "crashed", reason: data.reason });
    };
    worker.postMessage(request);
  });
}

/** The worker is loaded on first use and kept, unless it had to be stopped. */
export function createSolver(startWorker: () => Worker): Solver {
  let worker: Worker | undefined;
  return async (request, watcher) => {
    if (watcher.signal.aborted) return { kind: "cancelled" };
    try {
      worker ??= startWorker();
    } catch {
      return { kind: "unloadable" };
    }
    const outcome = await converse(worker, request, watcher);
    if (outcome.kind !== "done") {
      // The engine cannot be interrupted in the middle of a solve, so ending its thread is the only way to stop it.
      worker.terminate();
      worker = undefined;
    }
    return outcome;
  };
}
