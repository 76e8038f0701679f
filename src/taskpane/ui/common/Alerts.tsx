import type { ReactElement } from "react";
import { counted } from "../../../model/words";
import { Note } from "./Note";
import { Stack } from "./Stack";

/** Cancellations and hires come first, in one alert each, so all that is left out is about unlisted courses. */
const MOST_SHOWN = 3;

/** What a chair must not overlook in a change, such as a cancelled elective. */
export function Alerts({ alerts }: { readonly alerts: readonly string[] }): ReactElement | null {
  if (alerts.length === 0) return null;
  const left = alerts.length - MOST_SHOWN;
  return (
    <Note intent="warning">
      <Stack gap="tight">
        {alerts.slice(0, MOST_SHOWN).map((alert) => (
          <span key={alert}>{alert} </span>
        ))}
        {left > 0 && (
          <span>{counted(left, "more person gets", "more people get")} a course that they did not list.</span>
        )}
      </Stack>
    </Note>
  );
}
