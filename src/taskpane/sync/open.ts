export * from "./reread";
