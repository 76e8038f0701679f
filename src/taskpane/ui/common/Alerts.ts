export * from "./Note";
