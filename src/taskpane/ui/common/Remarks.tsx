import { Caption1, Caption1Strong } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { LongList } from "./LongList";

interface Props {
  readonly remarks: readonly { readonly name: string; readonly words: string }[];
}

/** A few words on each of some people. */
export function Remarks({ remarks }: Props): ReactElement {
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
