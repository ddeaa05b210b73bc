import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { mayImport, wrongImports } from "../scripts/importOrder.ts";

const foldersIn = (parent) =>
  readdirSync(parent, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? `${parent}/${entry.name}` : [],
  );

/** The files that the linter refuses. */
function refusedAmong(files) {
  const root = mkdtempSync(join(tmpdir(), "sealegs-lint-"));
  try {
    for (const name of ["biome.json", "package.json", ".gitignore"]) copyFileSync(name, join(root, name));
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    const flags = ["lint", "src", "--reporter=github", "--max-diagnostics=none"];
    const { stdout } = spawnSync(process.execPath, [resolve("node_modules/@biomejs/biome/bin/biome"), ...flags], {
      cwd: root,
      encoding: "utf8",
    });
    return new Set([...stdout.replaceAll("\\", "/").matchAll(/^::error .*?(src\/[^,]+),/gm)].map(([, path]) => path));
  } finally {
    rmSync(root, { recursive: true });
  }
}

test("every import in the source runs the right way", () => {
  const sources = readdirSync("src", { recursive: true }).map((name) => `src/${name.replaceAll("\\", "/")}`);
  const wrong = sources
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => wrongImports(path, readFileSync(path, "utf8")).map((to) => `${path} imports ${to}`));
  expect(wrong).toEqual([]);
});

test("an import that runs the wrong way is found, in every form", () => {
  const text = `import type { A } from "../measure/a.ts";
    export { b } from "../math/b.ts";
    export * from "../app/c.ts";
    import "../cli/d.css";
    const e = await import(
      "../unplaced/e.ts");`;
  expect(wrongImports("src/alip/x.ts", text)).toEqual([
    "src/measure/a.ts",
    "src/app/c.ts",
    "src/cli/d.css",
    "src/unplaced/e.ts",
  ]);
});

test("of any two folders at most one may import the other, and of two features neither", () => {
  const features = foldersIn("src/app/features");
  const folders = [...foldersIn("src"), ...foldersIn("src/app"), ...features].filter(
    (folder) => !/\/(testing|app|features)$/.test(folder),
  );
  const may = (from, to) => mayImport(`${from}/a.ts`, `${to}/b.ts`);
  const allowed = folders.flatMap((from) =>
    folders.flatMap((to) => (from !== to && may(from, to) ? [[from, to]] : [])),
  );
  expect(allowed).toContainEqual(["src/measure", "src/alip"]);
  expect(allowed).toContainEqual(["src/app/layout", "src/app/features/maps"]);
  expect(allowed.filter(([from, to]) => may(to, from))).toEqual([]);
  expect(allowed.filter((pair) => pair.every((folder) => features.includes(folder)))).toEqual([]);
});

test("the linter refuses a cycle within a folder, and React or the DOM where there may be no browser", () => {
  const files = {
    "src/math/a.ts": 'export type { B } from "./b.ts";\nexport type A = 1;\n',
    "src/math/b.ts": 'import type { A } from "./a.ts";\nexport type B = A;\n',
    "src/measure/view.ts": 'export { useState } from "react";\n',
    "src/app/workspace/view.ts": 'export { useState } from "react";\n',
    "src/worker/scene.ts": 'export { Timer } from "three/addons/misc/Timer.js";\n',
    "src/app/player/title.ts": "export const { title } = document;\n",
  };
  expect([...refusedAmong(files)]).toEqual(expect.arrayContaining(Object.keys(files).slice(1)));
});
