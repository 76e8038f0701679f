import { type ReactElement, useMemo } from "react";
import { electiveOutcome } from "../../../model/solution";
import { counted } from "../../../model/words";
import { titledWords } from "../../../report/compare/phrases";
import type { Standing } from "../../state/solution-view";
import { Disclosure } from "../common/Disclosure";
import { Lines } from "../common/Lines";
import { Stack } from "../common/Stack";

export function Electives({
  standing: { department, baseline },
}: {
  readonly standing: Standing;
}): ReactElement | null {
  const { running, wanted } = useMemo(() => electiveOutcome(department, baseline.solution), [department, baseline]);
  if (running.length + wanted.length === 0) return null;
  const names = (classes: readonly number[]): string[] => classes.map((k) => titledWords(department, k));

  return (
    <Disclosure
      title={running.length === 0 ? "No elective runs" : counted(running.length, "elective runs", "electives run")}
    >
      <Stack>
        <Lines heading="Running" lines={names(running)} />
        <Lines heading="Wanted, but not running" lines={names(wanted)} />
      </Stack>
    </Disclosure>
  );
}
