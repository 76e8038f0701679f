export * from "./inputs";
