import { Caption1 } from "@fluentui/react-components";
import { DeleteRegular } from "@fluentui/react-icons";
import { type ReactElement, useMemo } from "react";
import type { Department } from "../../../model/department";
import { counted } from "../../../model/words";
import { removeRules } from "../../actions/rules";
import { ruleCount, type RuleGroup, ruleGroups } from "../../state/rules";
import { lastRuleStep } from "../../state/selectors";
import { UndoLine } from "../adjust/UndoLine";
import { ActionButton } from "../common/ActionButton";
import { Disclosure } from "../common/Disclosure";
import { Row, Stack } from "../common/layout";
import { LongList } from "../common/lists";
import { CellLink } from "./CellLink";
import { usePane, usePaneState } from "../pane-context";

function RuleItem({ group }: { readonly group: RuleGroup }): ReactElement {
  const pane = usePane();
  const { words, source } = group;
  return (
    <Row stretch>
      <Caption1>
        {words}. {source && <CellLink {...source} />}
      </Caption1>
      {source && (
        <ActionButton
          size="small"
          icon={<DeleteRegular />}
          aria-label={`Remove the rule that ${words}`}
          action={() => removeRules(pane, group, source)}
        >
          {group.rules.length > 1 ? "Remove all" : "Remove"}
        </ActionButton>
      )}
    </Row>
  );
}

/** The chair's own rules come first, then those that faculty gave with their wishes. */
function RuleList({ department }: { readonly department: Department }): ReactElement {
  const rulesSheet = usePaneState().contents?.reading.sheets.rules?.grid.name;
  const groups = useMemo(() => {
    const order = ({ source }: RuleGroup): number => (source?.sheet === rulesSheet ? 0 : 1);
    return ruleGroups(department).sort((a, b) => order(a) - order(b));
  }, [department, rulesSheet]);
  return (
    <LongList items={groups} keyOf={({ source, words }) => `${source?.sheet} ${source?.cell} ${words}`}>
      {(group) => <RuleItem group={group} />}
    </LongList>
  );
}

/** The rules that the next run will keep. It is out of sight until there is one. */
export function RulesSection({ department }: { readonly department: Department }): ReactElement | null {
  const step = lastRuleStep(usePaneState());
  const length = ruleCount(department);
  if (length === 0 && !step) return null;
  return (
    <section aria-label="Rules">
      <Disclosure title={length === 0 ? "No rules" : counted(length, "rule")}>
        <Stack>
          {step && <UndoLine step={step} />}
          {length > 0 && <RuleList department={department} />}
        </Stack>
      </Disclosure>
    </section>
  );
}
