import { makeStyles, Tab, TabList, tokens, useId } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { arrowKeys } from "./arrow-keys";
import { Stack } from "./layout";

const useStyles = makeStyles({
  tabs: { marginInline: `calc(-1 * ${tokens.spacingHorizontalS})`, flexWrap: "wrap" },
});

interface Props {
  readonly names: readonly string[];
  readonly selected: string;
  readonly onSelect: (name: string) => void;
  /** The selected tab's panel. */
  readonly children: ReactNode;
}

export function Tabs({ names, selected, onSelect, children }: Props): ReactElement {
  const styles = useStyles();
  const panelId = useId();

  return (
    <Stack gap="loose">
      <TabList
        size="small"
        className={styles.tabs}
        selectTabOnFocus
        selectedValue={selected}
        onTabSelect={(_, { value }) => onSelect(String(value))}
        {...arrowKeys("ArrowLeft", "ArrowRight")}
      >
        {names.map((name) => (
          <Tab key={name} value={name} tabIndex={name === selected ? 0 : -1} aria-controls={panelId}>
            {name}
          </Tab>
        ))}
      </TabList>
      <div role="tabpanel" id={panelId} aria-label={selected}>
        {children}
      </div>
    </Stack>
  );
}
