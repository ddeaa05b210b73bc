// `--controller`: a program that is spoken to in lines of JSON. It is never left running.
import { spawn, spawnSync } from "node:child_process";
import type { Socket } from "node:net";
import { setTimeout as pause } from "node:timers/promises";
import type { Driver } from "../control/controller.ts";
import { outsideDriver, type Partner } from "../control/outside/outsideDriver.ts";
import { InputError, quote } from "../scenario/errors.ts";

/** For its first answer, which may wait for a large library to load, and for each after that; and to end by itself, s. */
const PATIENCE = { first: 60, later: 10, ending: 1 };
/** Of a line, and of the end of its standard error that is kept. */
const MOST_CHARACTERS = { line: 1_000_000, errors: 2000 };

const IS_WINDOWS = process.platform === "win32";
/** However Sea Legs ends, its end of the fourth pipe closes, and the program's whole process group is then killed. */
const GUARDED = '(read _ <&3; kill -KILL 0) >/dev/null 2>&1 & exec sh -c "$0" 3<&-';

export interface Program {
  command: string;
  /** In place of the usual wait for an answer, s. */
  patience?: number;
}

function start({ command, patience }: Program): Partner {
  // Python would otherwise hold its answers back until a buffer fills.
  const env = { ...process.env, PYTHONUNBUFFERED: "1" };
  const child = IS_WINDOWS
    ? spawn(command, { env, shell: true, windowsHide: true })
    : spawn("sh", ["-c", GUARDED, command], { env, detached: true, stdio: ["pipe", "pipe", "pipe", "pipe"] });
  const [input, output, errorOutput] = child.stdio as unknown as Socket[];
  let [unread, errors] = ["", ""];
  let ending: string | null = null;
  let wake = () => {};
  output.setEncoding("utf8").on("data", (text) => {
    unread += text;
    if (unread.length > MOST_CHARACTERS.line) output.pause();
    wake();
  });
  errorOutput.setEncoding("utf8").on("data", (text) => {
    errors = (errors + text).slice(-MOST_CHARACTERS.errors);
  });
  input.on("error", () => {});
  const exited = new Promise<string>((resolve) => {
    child.on("error", (error) => resolve(`could not start (${error.message})`));
    child.on("exit", (status, signal) => resolve(`ended with ${signal ?? `status ${status}`}`));
  });
  // Its last lines may still be in the pipes.
  exited.then(async (how) => {
    await pause(50, null, { ref: !output.destroyed });
    ending = how;
    wake();
  });

  function kill(): void {
    process.off("exit", kill);
    try {
      if (IS_WINDOWS) spawnSync("taskkill", ["/T", "/F", "/PID", `${child.pid}`]);
      else process.kill(-(child.pid as number), "SIGKILL");
    } catch {
      // It has gone already.
    }
    for (const pipe of child.stdio) pipe?.destroy();
  }
  process.on("exit", kill);

  async function fail(what: string): Promise<InputError> {
    await pause(50);
    kill();
    return new InputError(
      `The controller ${quote(command)} ${what}${errors.trim() && `\nIts own last words:\n${errors.trimEnd()}`}`,
    );
  }

  async function exchange(message: object, when: string, wait: number): Promise<unknown> {
    if (unread.trim())
      throw await fail(`wrote ${quote(unread.trim())} unasked, ${when}. Print anything else to standard error`);
    unread = "";
    input.write(`${JSON.stringify(message)}\n`);
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      wake();
    }, 1000 * wait);
    const isHeard = () => unread.trimStart().includes("\n") || unread.length > MOST_CHARACTERS.line;
    while (!isHeard() && !ending && !isLate)
      await new Promise<void>((resolve) => {
        wake = resolve;
      });
    clearTimeout(timer);
    if (!isHeard())
      throw await fail(
        `${ending ?? `gave no answer within ${wait} s`}, ${when}${ending ? "" : ". Does it flush each line?"}`,
      );
    const [line, ...more] = unread.trimStart().split("\n");
    unread = more.join("\n");
    try {
      return JSON.parse(line);
    } catch {
      const advice = /NaN|Infinity/.test(line)
        ? "which holds a NaN or an infinity"
        : "which is not JSON. Print anything else to standard error";
      throw await fail(`answered ${quote(line.trim())} ${when}, ${advice}`);
    }
  }

  return {
    greet: (joints) => exchange({ version: 1, joints }, "at the start", patience ?? PATIENCE.first),
    ask: (reading) => exchange(reading, `at ${Number(reading.time.toFixed(3))} s`, patience ?? PATIENCE.later),
    fail,
    end() {
      input.end();
      const timer = setTimeout(kill, 1000 * PATIENCE.ending);
      exited.then(() => {
        clearTimeout(timer);
        kill();
      });
    },
  };
}

export const programDriver = (program: Program): Driver => outsideDriver(() => start(program));
