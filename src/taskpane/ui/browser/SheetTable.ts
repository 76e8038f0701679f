export * from "./SheetInView";
