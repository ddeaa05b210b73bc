// Runs every check, even after one has failed, and ends with one line that counts the tests.
// With `--quick` it leaves out the browser, and the unit tests that are tagged as long.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PassThrough } from "node:stream";

const isQuick = process.argv.includes("--quick");
const root = new URL("..", import.meta.url);
const reports = mkdtempSync(join(tmpdir(), "sealegs-test-"));
const unitReport = join(reports, "unit.json");
const browserReport = join(reports, "browser.json");

const WITHOUT_BROWSER = [
  { name: "Lint", command: "npx --no -- biome check" },
  { name: "Types", command: "npx --no -- tsc" },
  {
    name: "Unit tests",
    command: `npx --no -- vitest run --reporter=default --reporter=json --outputFile.json="${unitReport}"`,
    flags: isQuick ? '--tagsFilter="!long"' : "",
    report: unitReport,
    count: (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  },
];

const WITH_BROWSER = [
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

async function run(stage, print) {
  print(`\n== ${stage.name} ==\n`);
  const env = { ...process.env, ...stage.env };
  const child = spawn(`${stage.command} ${stage.flags ?? ""}`, {
    cwd: root,
    env,
    shell: true,
    stdio: ["ignore", "pipe", "pipe"],
  });
  for (const stream of [child.stdout, child.stderr]) stream.on("data", print);
  const [status] = await once(child, "close");
  const counts = stage.report ? readCounts(stage) : { passed: 0, failed: 0 };
  // A stage that fails with no failed test to show for it counts as one failure.
  const broken = status !== 0 || counts === null;
  return { name: stage.name, passed: counts?.passed ?? 0, failed: Math.max(counts?.failed ?? 0, broken ? 1 : 0) };
}

async function inTurn(stages, print) {
  const results = [];
  for (const stage of stages) results.push(await run(stage, print));
  return results;
}

// Browser tests spend much of their time waiting, so the two lines of work go side by side. The second is printed last.
const print = (text) => process.stdout.write(text);
const held = new PassThrough({ highWaterMark: 2 ** 30 });
const beside = inTurn(isQuick ? [] : WITH_BROWSER, (text) => held.write(text));
const first = await inTurn(WITHOUT_BROWSER, print);
held.on("data", print);
const results = [...first, ...(await beside)];
rmSync(reports, { recursive: true, force: true });

const total = (key) => results.reduce((sum, result) => sum + result[key], 0);
console.log();
for (const { name, failed } of results) console.log(`${name}: ${failed ? "FAILED" : "ok"}`);
console.log(`${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") ? 1 : 0;
