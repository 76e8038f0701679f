import type { Steps } from "../report/steps";

/** Well under what a person notices, and long enough that pausing costs little. */
const SLICE_MS = 25;

/** Lets a page draw and answer between slices of the work. */
export async function inSlices<T>(steps: Steps<T>): Promise<T> {
  for (let pauseAt = performance.now() + SLICE_MS; ;) {
    const { done, value } = steps.next();
    if (done) return value;
    if (performance.now() < pauseAt) continue;
    await nextTask();
    pauseAt = performance.now() + SLICE_MS;
  }
}

/** A message, since a tab in the background runs its timers only once a second. */
function nextTask(): Promise<void> {
  if (typeof document === "undefined" || typeof MessageChannel === "undefined") return Promise.resolve();
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
