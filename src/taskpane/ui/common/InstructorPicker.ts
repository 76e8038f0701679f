export * from "./Picker";
