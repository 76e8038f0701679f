/** Thrown to unwind a search that cannot go on. It never means that no solution exists. */
export class Interruption extends Error {}

export class TimeUp extends Interruption {}

/** Both engines failed with time to spare, or one ran out of memory. */
export class EngineFailure extends Interruption {}

/** The checker found a claim of a search to be false. */
export class SolverFault extends Interruption {}

export class Deadline {
  private readonly end: number;

  constructor(seconds: number) {
    this.end = performance.now() + 1000 * seconds;
  }

  get secondsLeft(): number {
    return Math.max(0, (this.end - performance.now()) / 1000);
  }

  check(): void {
    if (this.secondsLeft === 0) throw new TimeUp();
  }
}

/** Runs `work`, and gives what interrupted it, if anything did. */
export async function interruptionOf(work: () => Promise<unknown>): Promise<Interruption | undefined> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof Interruption) return error;
    throw error;
  }
}

/** Runs `work` and says whether it came to its end. */
export async function finishesInTime(work: () => Promise<unknown>): Promise<boolean> {
  return !(await interruptionOf(work));
}
