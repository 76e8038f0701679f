const os = require("node:os");

module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts"],
  // Jest would leave one of two cores idle.
  maxWorkers: Math.max(2, os.availableParallelism() - 1),
  testTimeout: 120_000,
  transform: {
    "\\.tsx?$": [
      "@swc/jest",
      {
        jsc: { target: "es2022", transform: { react: { runtime: "automatic" } } },
        // glpk.js is an ES module, so import() has to stay a real import.
        module: { type: "commonjs", ignoreDynamic: true },
      },
    ],
  },
};
