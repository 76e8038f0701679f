// Installs the package outside the checkout, from `npm pack` and from a git URL, and uses it as a new user would.
// It needs the npm registry and takes minutes, so it is not among the jest tests. The git URL gives the last commit.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const checkout = fileURLToPath(new URL("../..", import.meta.url));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "allot-package-"));
const ADD_IN_TOOLING = /^(office-addin|custom-functions|webpack|react|typescript|@microsoft|@fluentui)/;

// `npm run` passes on the checkout's own settings, which a user would not have.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_prefix|legacy))/i.test(name)),
);

function sh(command, cwd) {
  return execSync(command, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}

function packed() {
  sh(`npm pack --silent --pack-destination "${scratch}"`, checkout);
  const tarball = fs.readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  return path.join(scratch, tarball);
}

function installAndUse(label, source) {
  const home = path.join(scratch, label);
  fs.mkdirSync(home);
  fs.writeFileSync(path.join(home, "package.json"), "{}");
  sh(`npm install --no-audit --no-fund --loglevel=error "${source}"`, home);
  const tooling = fs.readdirSync(path.join(home, "node_modules")).filter((name) => ADD_IN_TOOLING.test(name));
  assert.deepEqual(tooling, [], "add-in tooling is among the runtime dependencies");

  const allot = (args) => JSON.parse(sh(`npx --no allot ${args} --json`, home));
  allot("init example.xlsx --example");
  const { status, solutions } = allot("solve example.xlsx --out solved.xlsx");
  assert.deepEqual([status, solutions.length], ["optimal", 5]);
  const { valid, metric } = allot('check solved.xlsx --solution "solved.xlsx:Run 1 Solution 1"');
  assert.deepEqual([valid, metric], [true, solutions[0].metric]);
  allot("init plain.xlsx --example --style plain");
  assert.equal(allot("solve plain.xlsx --count 1 --out plan.csv").status, "optimal");
  assert.equal(allot("publish plain.xlsx --solution plan.csv --out published.xlsx").valid, true);
  console.log(`ok: installed from ${label}`);
}

try {
  installAndUse("pack", packed());
  installAndUse("git", `git+${pathToFileURL(checkout)}`);
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
