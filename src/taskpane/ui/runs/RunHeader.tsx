import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { listed } from "../../../model/words";
import { goTo } from "../../actions/navigate";
import { validOptions } from "../../state/option-rules";
import type { Run } from "../../state/contents";
import { Heading } from "../common/Heading";
import { Hint } from "../common/Hint";
import { Row } from "../common/Row";
import { Stack } from "../common/Stack";
import { OptionsSummary } from "../options/OptionsSummary";
import { usePane, usePaneState } from "../pane-context";
import { RunMenu } from "./RunMenu";
import { RunSwitcher } from "./RunSwitcher";

export function RunHeader({ run }: { readonly run: Run }): ReactElement {
  const pane = usePane();
  const { contents } = usePaneState();
  const runs = contents?.runs ?? [];
  const { summary } = run;
  const { finished } = run.options;
  return (
    <Stack gap="tight">
      <Row stretch>
        <Row>
          <Heading as="h2">Run {run.run}</Heading>
          {runs.length > 1 && <RunSwitcher runs={runs} shown={run} />}
        </Row>
        {summary && (
          <Button appearance="subtle" size="small" onClick={() => goTo(pane, summary.name)}>
            Summary
          </Button>
        )}
        <RunMenu run={run} />
      </Row>
      {run.from !== undefined && (
        <Hint>
          Re-planned from {run.from}, fewest changes first
          {finished.length > 0 && `; ${listed(finished)} left as it was`}
        </Hint>
      )}
      <OptionsSummary options={validOptions(run.options)} prefix="With " />
    </Stack>
  );
}
