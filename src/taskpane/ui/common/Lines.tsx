import { Caption1, Caption1Strong } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Stack } from "./Stack";
import { useFirstFew } from "./use-first-few";

interface Props {
  readonly heading?: string;
  readonly lines: readonly string[];
  readonly atFirst?: number;
}

/** A list of short lines. With none, its heading is left out too. */
export function Lines({ heading, lines, atFirst = 12 }: Props): ReactElement | null {
  const { shown, more } = useFirstFew(lines, atFirst);
  if (lines.length === 0) return null;
  return (
    <Stack gap="tight">
      {heading && <Caption1Strong>{heading} </Caption1Strong>}
      <Stack as="ul" gap="tight">
        {shown.map((line, at) => (
          <li key={at}>
            <Caption1 block>{line} </Caption1>
          </li>
        ))}
      </Stack>
      {more}
    </Stack>
  );
}
