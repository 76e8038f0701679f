import type { ReactElement } from "react";
import { ActionButton } from "../ui/common/ActionButton";
import { usePane } from "../ui/pane-context";
import { publish } from "./publish-plan";

/** The button on a solution's card. What comes of it is shown by `PublishedPlan`, which outlasts the card. */
export function Publish({ view }: { readonly view: { readonly id: string } }): ReactElement {
  const pane = usePane();
  return (
    <ActionButton size="small" action={() => publish(pane, view.id)}>
      Publish this plan
    </ActionButton>
  );
}
