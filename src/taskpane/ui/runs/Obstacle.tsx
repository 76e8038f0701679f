import { Caption1Strong } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Problem } from "../../../model/problem";
import { Stack } from "../common/layout";
import { Note } from "../common/Note";
import { ProblemItem } from "../inputs/ProblemItem";

interface Props {
  readonly intent: "error" | "warning";
  readonly words: string;
  readonly problems: readonly Problem[];
  readonly children?: ReactNode;
}

/** That something cannot be done, and why, in one box. */
export function Obstacle({ intent, words, problems, children }: Props): ReactElement {
  return (
    <Note intent={intent}>
      <Stack>
        <Caption1Strong>{words} </Caption1Strong>
        {problems.map((problem, at) => (
          <Stack key={at} gap="tight">
            <ProblemItem problem={problem} />
          </Stack>
        ))}
        {children}
      </Stack>
    </Note>
  );
}
