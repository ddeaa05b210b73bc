// The package as a stranger gets it: packed, and installed in a folder outside the checkout.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer, get } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "@playwright/test";
import Ajv from "ajv";
import { build as esbuild } from "esbuild";
import sirv from "sirv";
import { build } from "vite";
import { presets, simulate } from "../dist/lib/index.js";
import { App } from "./app.ts";

let project = "";
const run = (command, cwd = project) => execSync(command, { cwd, encoding: "utf8", stdio: "pipe" });
const write = (name, content) => writeFileSync(join(project, name), content);

test.beforeAll(() => {
  test.setTimeout(600_000);
  project = mkdtempSync(join(tmpdir(), "sealegs-user-"));
  write("package.json", '{ "type": "module", "private": true }');
  // An install from git builds the package afresh, which takes a minute, so it is tried on demand.
  const pack = () =>
    run(`npm pack --ignore-scripts --silent --pack-destination "${project}"`, ".").trim().split("\n").at(-1);
  const source = process.env.INSTALL_FROM_GIT ? `git+${pathToFileURL(resolve("."))}` : `./${pack()}`;
  run(`npm install --prefer-offline --no-audit --no-fund "${source}"`);
});
test.afterAll(() => rmSync(project, { recursive: true }));

test("a rebuilt command still runs from the checkout", () => {
  expect(run("npx --no -- sealegs presets", ".")).toContain("case-a");
});

test("it brings none of the page's dependencies", () => {
  expect(existsSync(join(project, "node_modules/zod"))).toBe(true);
  for (const name of ["react", "three", "leva", "vite", "katex"])
    expect(existsSync(join(project, "node_modules", name))).toBe(false);
});

test("the command line runs both models, a user's planner, a sweep and an export", () => {
  write("mine.js", "export default ({ velocity, goal }) => 0.35 * velocity - 0.17 * goal;");
  for (const flags of ["", "--set model=full", "--planner ./mine.js --out walk.mcap"]) {
    expect(JSON.parse(run(`npx --no -- sealegs run case-a --set duration=1 --json ${flags}`)).landings).toHaveLength(2);
  }
  expect(existsSync(join(project, "walk.mcap"))).toBe(true);
  expect(run("npx --no -- sealegs sweep case-a --vary gait.stepTime=0.3:0.5:5 --json").trim().split("\n")).toHaveLength(
    5,
  );
});

test("the shipped policy walks, in a sweep's threads too", () => {
  const cells = run("npx --no -- sealegs sweep learnt --set duration=3 --vary sway.x.0.period=0.5,4 --json");
  expect(
    cells
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).outcome.status),
  ).toEqual(["fell", "walked"]);
});

test("it grades by an exercise that it ships", () => {
  write("ada.json", JSON.stringify({ name: "Ada", set: { "gait.stepWidth": 0.42 } }));
  expect(run("npx --no -- sealegs grade legs-apart ada.json")).toContain("1 of 1 hand-in passed");
});

test("plain sealegs serves the app on loopback, and nothing outside it", async ({ page }) => {
  const servers = [0, 1].map(() => spawn(process.execPath, ["node_modules/sealegs/dist/lib/cli.js"], { cwd: project }));
  try {
    const addresses = await Promise.all(
      servers.map(async ({ stdout }) => /http:\S+\//.exec(String(await once(stdout, "data")))[0]),
    );
    expect(addresses[0]).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(addresses[1]).not.toBe(addresses[0]);
    const app = new App(page);
    await app.open(addresses[1], { webgl: false });
    await app.walk(0.5);
    const [response] = await once(
      get({ host: "127.0.0.1", port: new URL(addresses[0]).port, path: "/../../package.json" }),
      "response",
    );
    expect(response.statusCode).toBe(404);
  } finally {
    for (const server of servers) server.kill();
  }
});

const PROGRAM = `
import { type PlannerFunction, presets, type Result, simulate } from "sealegs";
const planner: PlannerFunction = ({ velocity, goal }) => 0.35 * velocity - 0.17 * goal;
export const results: Result[] = [
  await simulate(presets["case-d"]),
  await simulate({ ...presets["small-boat"] }),
  await simulate({ model: "full", duration: 1 }),
  await simulate({ planner, duration: 1 }),
];
// @ts-expect-error A wrong key is caught by the types.
export const wrong = () => simulate({ gait: { steptime: 1 } });
`;

test("the library has types, and works in Node", () => {
  write("main.ts", PROGRAM);
  run(`"${resolve("node_modules/.bin/tsc")}" --strict --module nodenext --target es2022 --outDir out main.ts`);
  write(
    "print.js",
    'console.log((await import("./out/main.js")).results.map(({ landings }) => landings.length).join());',
  );
  expect(run("node print.js").trim()).toBe("50,50,2,2");
});

const BUNDLED = `
import { presets, simulate } from "sealegs";
const code = "export default ({ velocity, goal }) => 0.35 * velocity - 0.17 * goal";
const files = { "skipper.xml": ${JSON.stringify(readFileSync("robots/skipper.xml", "utf8"))} };
const policy = { files: {
  "policy.json": ${JSON.stringify(readFileSync("robots/apprentice/policy.json", "utf8"))},
  "policy.onnx": Uint8Array.from(atob("${readFileSync("robots/apprentice/policy.onnx", "base64")}"), (c) => c.charCodeAt(0)),
} };
const run = async () => [
  await simulate({ duration: 1 }, { robot: { files }, policy }),
  await simulate(presets["case-d"]),
  await simulate({ model: "full", duration: 1 }),
  await simulate({ planner: "custom", code, duration: 1 }),
  await simulate({ duration: 1 }, { robot: { files } }),
];
run().then((results) => console.log(JSON.stringify(results.flatMap(({ landings }) => landings.map(({ stepY }) => stepY)))));
`;

const withEsbuild = (options) => async (out) => {
  await esbuild({
    absWorkingDir: project,
    entryPoints: ["bundled.js"],
    bundle: true,
    outdir: out,
    logLevel: "error",
    ...options,
  });
};
const withVite = (options) => async (outDir) => {
  const rolldownOptions = { input: join(project, "bundled.js"), output: { entryFileNames: "bundled.js" } };
  await build({
    root: project,
    base: "./",
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true },
    build: { outDir, rolldownOptions, ...options },
  });
};

for (const [name, bundle, type] of [
  ["esbuild, for Node", withEsbuild({ platform: "node", format: "esm" }), "module"],
  ["esbuild, for Node as CommonJS", withEsbuild({ platform: "node" }), "commonjs"],
  ["esbuild, for a page", withEsbuild({})],
  ["esbuild, for a page in chunks", withEsbuild({ format: "esm", splitting: true })],
  ["Vite, for Node", withVite({ ssr: true }), "module"],
  ["Vite, for a page", withVite({})],
]) {
  test(`bundled by ${name}, the library lands as it does unbundled`, async ({ page }) => {
    write("bundled.js", BUNDLED);
    const expected = JSON.parse(run("node bundled.js"));
    // Away from node_modules, so that nothing can be found but what was bundled.
    const out = mkdtempSync(join(tmpdir(), "sealegs-bundle-"));
    await bundle(out);
    writeFileSync(join(out, "package.json"), JSON.stringify({ type }));
    writeFileSync(
      join(out, "index.html"),
      '<link rel="icon" href="data:,"><script type="module" src="bundled.js"></script>',
    );
    const inPage = async () => {
      const server = createServer(sirv(out)).listen(0, "127.0.0.1");
      await once(server, "listening");
      const printed = page.waitForEvent("console", (message) => message.type() === "log");
      await page.goto(`http://127.0.0.1:${server.address().port}/`);
      return (await printed.finally(() => server.close())).text();
    };
    const landings = JSON.parse(type ? run("node bundled.js", out) : await inPage());
    rmSync(out, { recursive: true });
    expect(expected.length).toBeGreaterThan(55);
    expect(landings).toEqual(expected.map((stepY) => expect.closeTo(stepY, 6)));
  });
}

test("its JSON Schema accepts every preset and its filled-in form, and refuses what the program refuses", async () => {
  const path = run(`node -p "require.resolve('sealegs/scenario.schema.json')" --input-type=commonjs`).trim();
  const fits = new Ajv({ strict: false }).compile(JSON.parse(readFileSync(path, "utf8")));
  for (const scenario of [...Object.values(presets), (await simulate(presets.push)).scenario]) {
    expect(fits(scenario), JSON.stringify(fits.errors)).toBe(true);
  }
  for (const wrong of [{ gait: { steptime: 1 } }, { duration: 0 }, { sway: { x: [{ period: "4" }] } }])
    expect(fits(wrong)).toBe(false);
});
