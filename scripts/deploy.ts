import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { deployedManifest, deployedMetadata, siteAddress } from "./deployed-manifest";

const SITE = "dist/site";

function deploy(args: readonly string[]): void {
  if (args.length !== 1) throw new Error("Usage: npm run deploy -- https://example.edu/allot/");
  const address = siteAddress(args[0]);
  const webpack = [require.resolve("webpack/bin/webpack.js"), "--mode", "production", "--env", `out=${SITE}`];
  execFileSync(process.execPath, webpack, { stdio: "inherit" });
  writeFileSync(`${SITE}/manifest.xml`, deployedManifest(readFileSync("manifest.xml", "utf8"), address));
  writeFileSync(`${SITE}/functions.json`, deployedMetadata(readFileSync(`${SITE}/functions.json`, "utf8"), address));
  console.log(`Publish the contents of ${SITE} at ${address}\nThen install the add-in from ${address}manifest.xml`);
}

try {
  deploy(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
