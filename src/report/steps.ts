/** Long work that can pause, so that a page stays alive while a large run is described. */
export type Steps<T = void> = Generator<void, T, void>;

const ITEMS_A_STEP = 100;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
}

export function* mapInSteps<T, U>(items: readonly T[], map: (item: T, at: number) => U): Steps<U[]> {
  const results: U[] = [];
  for (const [at, item] of items.entries()) {
    if (at % ITEMS_A_STEP === 0) yield;
    results.push(map(item, at));
  }
  return results;
}
