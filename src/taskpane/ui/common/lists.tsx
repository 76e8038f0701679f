import { Caption1, Caption1Strong, Link } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import { Stack } from "./layout";

const STEP = 100;

/** The start of a list that may be thousands long, and the link that shows more of it. */
export function useFirstFew<T>(items: readonly T[], atFirst: number): { shown: readonly T[]; more: ReactNode } {
  const [asked, setLimit] = useState(0);
  const limit = Math.max(atFirst, asked);
  const left = items.length - limit;
  const more = left > 0 && (
    <Link onClick={() => setLimit(limit + STEP)}>
      {left > STEP ? `Show ${STEP} more of ${left}` : `Show ${left} more`}
    </Link>
  );
  return { shown: items.slice(0, limit), more };
}

interface LongListProps<T> {
  readonly items: readonly T[];
  readonly atFirst?: number;
  readonly keyOf: (item: T) => string;
  readonly children: (item: T) => ReactNode;
}

export function LongList<T>({ items, atFirst = 10, keyOf, children }: LongListProps<T>): ReactElement {
  const { shown, more } = useFirstFew(items, atFirst);
  return (
    <Stack>
      <Stack as="ul">
        {shown.map((item) => (
          <Stack as="li" gap="tight" key={keyOf(item)}>
            {children(item)}
          </Stack>
        ))}
      </Stack>
      {more}
    </Stack>
  );
}

interface LinesProps {
  readonly heading?: string;
  readonly lines: readonly string[];
  readonly atFirst?: number;
}

/** A list of short lines. With none, its heading is left out too. */
export function Lines({ heading, lines, atFirst = 12 }: LinesProps): ReactElement | null {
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

interface RemarksProps {
  readonly remarks: readonly { readonly name: string; readonly words: string }[];
}

/** A few words on each of some people. */
export function Remarks({ remarks }: RemarksProps): ReactElement {
  return (
    <LongList items={remarks} keyOf={({ name }) => name}>
      {({ name, words }) => (
        <Caption1>
          <Caption1Strong>{name}:</Caption1Strong> {words}{" "}
        </Caption1>
      )}
    </LongList>
  );
}
