import { makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Lines } from "./Lines";
import { Note } from "./Note";

// Above the link that covers a card, so that "Show more" can be reached.
const useStyles = makeStyles({ alerts: { position: "relative" } });

/** What a chair must not overlook, such as a cancelled elective. The weightiest come first. */
export function Alerts({ alerts }: { readonly alerts: readonly string[] }): ReactElement | null {
  const styles = useStyles();
  if (alerts.length === 0) return null;
  return (
    <div className={styles.alerts}>
      <Note intent="warning">
        <Lines lines={alerts} atFirst={4} />
      </Note>
    </div>
  );
}
