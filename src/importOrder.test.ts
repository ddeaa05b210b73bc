import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, posix, resolve } from "node:path";
import { expect, test } from "vitest";

const foldersIn = (parent) =>
  readdirSync(parent, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? `${parent}/${entry.name}` : [],
  );

/** The files that the linter refuses. */
function refusedAmong(files) {
  const root = mkdtempSync(join(tmpdir(), "sealegs-lint-"));
  try {
    for (const name of ["biome.json", "importOrder.json", "package.json", ".gitignore"])
      copyFileSync(name, join(root, name));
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

test("of any two folders, the linter lets at most one import the other, and of two features neither", {
  tags: "long",
}, () => {
  const features = foldersIn("src/app/features");
  const folders = [...foldersIn("src"), ...foldersIn("src/app"), ...features].filter(
    (folder) => !/\/(testing|app|features)$/.test(folder),
  );
  const importer = (from, to) => `${from}/uses-${posix.basename(to)}.ts`;
  const pairs = folders.flatMap((from) => folders.flatMap((to) => (from === to ? [] : [[from, to]])));
  const refused = refusedAmong({
    ...Object.fromEntries(folders.map((folder) => [`${folder}/part.ts`, "export const part = 1;\n"])),
    ...Object.fromEntries(
      pairs.map(([from, to]) => [importer(from, to), `export { part } from "${posix.relative(from, to)}/part.ts";\n`]),
    ),
  });
  const allowed = pairs.filter(([from, to]) => !refused.has(importer(from, to)));
  expect(allowed).toContainEqual(["src/gait", "src/alip"]);
  expect(allowed).toContainEqual(["src/app/layout", "src/app/features/maps"]);
  expect(allowed.filter(([from, to]) => !refused.has(importer(to, from)))).toEqual([]);
  expect(allowed.filter((pair) => pair.every((folder) => features.includes(folder)))).toEqual([]);
});

test("it refuses a cycle within a folder, and React or the DOM where there may be no browser", () => {
  const files = {
    "src/math/a.ts": 'export type { B } from "./b.ts";\nexport type A = 1;\n',
    "src/math/b.ts": 'import type { A } from "./a.ts";\nexport type B = A;\n',
    "src/gait/view.ts": 'export { useState } from "react";\n',
    "src/app/workspace/view.ts": 'export { useState } from "react";\n',
    "src/app/player/title.ts": "export const { title } = document;\n",
  };
  expect([...refusedAmong(files)]).toEqual(expect.arrayContaining(Object.keys(files).slice(1)));
});
