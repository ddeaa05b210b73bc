// Finds the line of a fault that JavaScript itself lets pass, or cannot place. Code that has already failed is run once
// more, under watch. Code that works never meets any of this, so it may read names that are not there.
import { nearest } from "../../../../scenario/errors.ts";

/** Runs inside, and gives a function that wraps a situation. A misuse of it, or of `Math`, then throws a `Slip`. */
export const GUARD = `(() => {
  const ARGUMENTS = { drift: ["rate", "from", "to"], pow: ["base", "exponent"], atan2: ["y", "x"], random: [] };
  const slip = (message, more) => { throw Object.assign(new Error(message), { name: "Slip" }, more); };
  const guardCall = (call, path, key) => {
    const names = ARGUMENTS[key] ?? [path.startsWith("Math.") ? "x" : "time"];
    const form = path + "(" + names.join(", ") + ")";
    const guarded = (...given) => {
      const at = names.findIndex((_, i) => given[i] === undefined);
      if (at >= 0) slip(form + " is given no " + names[at]);
      return guard(call(...given.map((value) => +value)), path + "(…)");
    };
    return Object.assign(guarded, { [Symbol.toPrimitive]: () => slip(path + " is a function; call it as " + form) });
  };
  const guard = (value, path) =>
    typeof value !== "object" ? value : new Proxy(value, {
      get(target, key) {
        const known = Object.getOwnPropertyNames(target);
        if (key === Symbol.toPrimitive) return () => slip((path || "the situation") + " is no number; it has " + known.join(", "));
        if (typeof key === "symbol" || key in Object.prototype || key === "toJSON") return target[key];
        if (!(key in target)) slip((path || "the situation") + " has no " + JSON.stringify(key), { word: key, known });
        const inner = path ? path + "." + key : key;
        return typeof target[key] === "function" ? guardCall(target[key], inner, key) : guard(target[key], inner);
      },
    });
  globalThis.Math = guard(Math, "Math");
  const refuseArguments = () => slip("it is given one argument, the situation; take its parts in braces, as in ({ offset, velocity, rate })");
  return Object.assign((situation) => guard(situation, ""), { isWatching: true, refuseArguments });
})()`;

export interface Slip {
  message: string;
  /** A name that is not there, and those that are. */
  word?: string;
  known?: string[];
}

/** With the line that has the wrong name: the stack's, or the next that does, since it marks only where a statement begins. */
export function describeSlip({ message, word, known }: Slip, line: number, code: string): [line: number, text: string] {
  if (!word || !known) return [line, message];
  const lines = code.split("\n").map((text) => text.replace(/\/\/.*/, "").split(/[^\w$]+/));
  const after = lines.findIndex((words, i) => i >= line - 1 && words.includes(word));
  const found = after < 0 ? lines.findLastIndex((words) => words.includes(word)) : after;
  const guess = nearest(word, known);
  const advice = guess.close
    ? `; did you mean ${guess.word}?`
    : known.length < 20
      ? `; it has ${known.join(", ")}`
      : "";
  return [found < 0 ? line : found + 1, message + advice];
}

/** The advice for a name that is not defined, if it is one of `Math`'s or the situation's. */
export function adviceOn(message: string, situation: object = {}): string {
  const [, name = ""] = /^'?(\w+)'? is not defined/.exec(message) ?? [];
  if (Object.hasOwn(Math, name)) return `; did you mean Math.${name}?`;
  return Object.hasOwn(situation, name) ? `; take it from the situation, as in const { ${name} } = situation` : "";
}

/** Runs inside. It keeps, for the loop on each line, how often it has gone round since it last ended, and when it last did. */
export const LOOP_COUNTER = `{
  const [turns, latest] = [{}, {}];
  let clock = 0;
  globalThis.__turn = (line, goesOn) => {
    turns[line] = goesOn ? (turns[line] ?? 0) + 1 : 0;
    latest[line] = ++clock;
    return goesOn;
  };
  globalThis.__endless = () => {
    const running = Object.keys(turns).filter((line) => latest[line] > clock / 2 && turns[line] > 1);
    return Number(running.sort((a, b) => turns[b] - turns[a])[0] ?? 0);
  };
}`;

/** Where the brackets that open at `from` close, and where they have semicolons of their own. */
function headOf(code: string, from: number): number[] {
  const marks = [from];
  for (let at = from, depth = 0; at < code.length; at++) {
    depth += "([{".includes(code[at]) ? 1 : ")]}".includes(code[at]) ? -1 : 0;
    if (depth === 0) return [...marks, at];
    if (depth === 1 && code[at] === ";") marks.push(at);
  }
  return [];
}

/** The same code on the same lines, with each `while` and counted `for` reporting to `LOOP_COUNTER`. */
export function withCountedLoops(code: string): string {
  let [counted, copied] = ["", 0];
  for (const { 0: opening, 1: kind, index } of code.matchAll(/(?<![.\w$])(for|while)\s*\(/g)) {
    const marks = headOf(code, index + opening.length - 1);
    if (index < copied || marks.length !== (kind === "for" ? 4 : 2)) continue;
    const [start, end] = kind === "for" ? marks.slice(1) : marks;
    const [line, test] = [code.slice(0, index).split("\n").length, code.slice(start + 1, end)];
    counted += `${code.slice(copied, start + 1)}__turn(${line}, (${test.trim() ? test : `true${test}`}))`;
    copied = end;
  }
  return counted + code.slice(copied);
}
