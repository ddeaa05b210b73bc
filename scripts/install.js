// Installs the dependencies if they are missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";

const root = new URL("..", import.meta.url);
const changedAt = (path) => statSync(new URL(path, root), { throwIfNoEntry: false })?.mtimeMs ?? 0;

// npm writes its record inside node_modules last, so an interrupted install has none.
if (changedAt("node_modules/.package-lock.json") < changedAt("package-lock.json")) {
  // Windows finds npm only through a shell. The build tools are needed even under NODE_ENV=production.
  // No dependency needs an install script, and ours would only build what the caller is about to.
  const { status } = spawnSync("npm ci --include=dev --ignore-scripts", { cwd: root, shell: true, stdio: "inherit" });
  process.exitCode = status ?? 1;
}
