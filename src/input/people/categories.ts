export type { LimitPolicy as CategoryPolicy } from "./claims";
