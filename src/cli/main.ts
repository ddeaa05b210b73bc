#!/usr/bin/env node
import { runCommandLine } from "./commandLine.ts";

// A reader such as `head` may leave early. That is its choice, and no fault. Windows may call it EOF.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code === "EPIPE" || error.code === "EOF") process.exit(0);
  console.error(`sealegs: cannot write the output: ${error.message}`);
  process.exit(1);
});

// Not process.exit(), which would cut off output that a pipe has yet to take.
process.exitCode = await runCommandLine(process.argv.slice(2), {
  print: (text) => process.stdout.write(`${text}\n`),
  warn: (text) => console.error(text),
});
