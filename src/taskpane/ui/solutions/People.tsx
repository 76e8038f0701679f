import { type ReactElement, useMemo } from "react";
import { counted } from "../../../model/words";
import { farUnderLoad, worstOff } from "../../../report/compare/people";
import type { Standing } from "../../state/solution-view";
import { Disclosure } from "../common/Disclosure";
import { Remarks } from "../common/Remarks";

/** Those who have most reason to complain of a solution. */
export function People({ standing: { department, baseline } }: { readonly standing: Standing }): ReactElement {
  const [worst, under] = useMemo(
    () => [worstOff(department, baseline.solution), farUnderLoad(department, baseline.solution)],
    [department, baseline],
  );
  return (
    <>
      {worst.length > 0 && (
        <Disclosure title="Who does worst">
          <Remarks remarks={worst} />
        </Disclosure>
      )}
      {under.length > 0 && (
        <Disclosure title={`${counted(under.length, "person is", "people are")} far under their load`}>
          <Remarks remarks={under} />
        </Disclosure>
      )}
    </>
  );
}
