// Runs every check, even after one has failed, and ends with one line that counts the tests.
// With `--quick` it leaves out the browser, and the unit tests that are tagged as long.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const isQuick = process.argv.includes("--quick");
const root = new URL("..", import.meta.url);
const reports = mkdtempSync(join(tmpdir(), "sealegs-test-"));
const unitReport = join(reports, "unit.json");
const browserReport = join(reports, "browser.json");
const filter = isQuick ? '--tagsFilter="!long"' : "";

const QUICK_STAGES = [
  { name: "Lint", command: "npx --no -- biome check" },
  { name: "Types", command: "npx --no -- tsc" },
  {
    name: "Unit tests",
    command: `npx --no -- vitest run ${filter} --reporter=default --reporter=json --outputFile.json="${unitReport}"`,
    report: unitReport,
    count: (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  },
];

const STAGES = [
  ...QUICK_STAGES,
  { name: "Build", command: "npm run build" },
  {
    name: "Browser tests",
    command: "npx --no -- playwright test --reporter=list,json",
    env: { PLAYWRIGHT_JSON_OUTPUT_FILE: browserReport },
    report: browserReport,
    count: ({ stats }) => ({ passed: stats.expected + stats.flaky, failed: stats.unexpected }),
  },
];

/** Null if the stage died before it wrote its report. */
function readCounts({ report, count }) {
  try {
    return count(JSON.parse(readFileSync(report, "utf8")));
  } catch {
    return null;
  }
}

function run(stage) {
  console.log(`\n== ${stage.name} ==`);
  const env = { ...process.env, ...stage.env };
  const { status } = spawnSync(stage.command, { cwd: root, env, shell: true, stdio: "inherit" });
  const counts = stage.report ? readCounts(stage) : { passed: 0, failed: 0 };
  // A stage that fails with no failed test to show for it counts as one failure.
  const broken = status !== 0 || counts === null;
  return { name: stage.name, passed: counts?.passed ?? 0, failed: Math.max(counts?.failed ?? 0, broken ? 1 : 0) };
}

const results = (isQuick ? QUICK_STAGES : STAGES).map(run);
rmSync(reports, { recursive: true, force: true });

const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
console.log();
for (const { name, failed } of results) console.log(`${name}: ${failed ? "FAILED" : "ok"}`);
console.log(`${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") ? 1 : 0;
