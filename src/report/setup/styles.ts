import { halvesExample } from "./halves/example";
import { HALVES_TEMPLATES } from "./halves/templates";
import type { Templates } from "./lists/offers";
import { plainExample } from "./plain/example";
import { PLAIN_TEMPLATES } from "./plain/templates";
import type { Contents } from "./template";

/** In the order in which they are offered. */
export const SETUP_STYLES = ["plain", "halves"] as const;
export type SetupStyle = (typeof SETUP_STYLES)[number];

export const STYLES: Readonly<Record<SetupStyle, { templates: Templates; example(): Contents }>> = {
  plain: { templates: PLAIN_TEMPLATES, example: plainExample },
  halves: { templates: HALVES_TEMPLATES, example: halvesExample },
};
