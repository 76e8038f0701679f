export * from "./selectors";
