// The plugins' rules against cycles skip imports of types, and those tangle files as much as any.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

const importsOfFile = new Map();

function resolve(from, specifier) {
  if (!specifier.startsWith(".")) return undefined;
  return [".ts", ".tsx"].map((ending) => path.resolve(path.dirname(from), specifier + ending)).find(fs.existsSync);
}

function importsOf(file) {
  const text = fs.readFileSync(file, "utf8");
  if (importsOfFile.get(file)?.text !== text) {
    const files = ts.preProcessFile(text).importedFiles.flatMap(({ fileName }) => resolve(file, fileName) ?? []);
    importsOfFile.set(file, { text, files });
  }
  return importsOfFile.get(file).files;
}

/** The files on a way from `file` to `goal`, if there is one. */
function wayTo(goal, file, seen) {
  if (file === goal) return [file];
  if (seen.has(file)) return undefined;
  seen.add(file);
  for (const next of importsOf(file)) {
    const way = wayTo(goal, next, seen);
    if (way) return [file, ...way];
  }
  return undefined;
}

export default {
  meta: { type: "problem", messages: { cycle: "This import leads back here: {{way}}." } },
  create(context) {
    const seen = new Set();
    const check = ({ source }) => {
      const file = typeof source?.value === "string" && resolve(context.filename, source.value);
      const way = file && wayTo(context.filename, file, seen)?.map((step) => path.basename(step));
      if (way) context.report({ node: source, messageId: "cycle", data: { way: way.join(" > ") } });
    };
    return { "ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration": check };
  },
};
