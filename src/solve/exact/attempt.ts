import type { BindingCriterion } from "../criteria/criterion";

/** The values that a search takes as given for binding criteria. It optimises those that are not here. */
export type Attempt = ReadonlyMap<BindingCriterion, number>;
