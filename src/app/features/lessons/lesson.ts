// What a lesson is. Each file in course/ exports one; its name gives the order and the link.

import type { ScenarioInput } from "../../../scenario/schema.ts";
import type { Result } from "../../../simulation/result.ts";
import type { Goal } from "../../../studies/exercises/goals.ts";
import type { DrawerTab, Mark, Viewpoint } from "../../playground/View.ts";
import type { Values } from "./symbols.ts";

/** Text may hold TeX between dollar signs, and code between bars. The symbols in symbols.ts carry their colours there too. */
export type Text = string;

/** One line of a derivation: why, what follows, and that with the present run's numbers put in. */
export type Line = [says: Text, equation: string, numbers?: (now: Values) => string];

/** An equation is shown with the live value of each symbol in it. A derivation unfolds line by line. */
export type Block = Text | { equation: string } | { derive: string; lines: Line[] };

/** A number from `least` to `most`, in steps of `step`. Each try draws anew. */
export type Draw = (least: number, most: number, step: number) => number;

/** One try of a challenge: a number to work out, which is then simulated and held to goals as an exercise is. */
export interface Try {
  task: Text;
  asked: { label: string; unit: string };
  /** From the gentlest to the plainest. */
  hints: Text[];
  /** `code` is what the editor holds. */
  trial(answer: number, code: string): { scenario: ScenarioInput; goals: Goal[] };
  solution: number;
  /** How far from the solution an answer can be and still meet the goals. */
  tolerance: number;
  /** The goals also judge the editor's code, so a right number may yet fail. */
  needsCode?: boolean;
  /** The answers that likely slips lead to. */
  mistakes: [answer: number, says: Text][];
}

export interface Lesson {
  title: string;
  scene: ScenarioInput;
  /** The paths of the only settings that it shows. */
  controls: string[];
  view?: Viewpoint;
  /** The least that the picture shows from side to side, m. */
  breadth?: number;
  /** What is marked in the scene while no symbol is pointed at. */
  mark?: Mark;
  /** Of playback. */
  speed?: number;
  /** The next time after this one at which playing pauses by itself. */
  stops?(time: number): number;
  /** Beside the scene: the pendulum's flow in place of the portraits, or each landing's error above them. */
  figure?: "flow" | "errors";
  /** A tab of the drawer that it offers to open. */
  drawer?: { name: DrawerTab; label: string };
  text: Block[];
  prediction: { question: Text; options: Text[]; answer: number; why: Text };
  /** `measure` is for a task that quotes what a simulation does. */
  challenge(draw: Draw, measure: (scenarios: ScenarioInput[]) => Promise<Result[]>): Try | Promise<Try>;
}

/** For TeX, whose backslashes must stay as they are. */
export const tex = String.raw;
