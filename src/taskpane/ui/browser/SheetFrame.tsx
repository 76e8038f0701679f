import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { Heading } from "../common/Heading";
import { Stack } from "../common/Stack";

const useStyles = makeStyles({
  frame: {
    flex: "8 1 440px",
    maxWidth: "1000px",
    // Beside the pane it scrolls by itself, as a sheet does, so that it is in sight of whichever card was clicked.
    "@media (min-width: 880px)": {
      position: "sticky",
      top: tokens.spacingVerticalM,
      maxHeight: "calc(100vh - 88px)",
      overflowY: "auto",
      scrollPaddingBottom: "72px",
      "> *": { flexShrink: 0 },
    },
  },
});

/** The place of a sheet, where there is no Excel to show it. */
export function SheetFrame({ name, children }: { readonly name: string; readonly children: ReactNode }): ReactElement {
  return (
    <Stack as="section" aria-label={name} className={useStyles().frame}>
      <Heading as="h2">{name}</Heading>
      {children}
    </Stack>
  );
}
