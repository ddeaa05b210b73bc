// What a lesson is. Each file in course/ exports one; its name gives the order and the link.
import type { Scenario, ScenarioInput } from "../../../scenario/schema.ts";
import type { Result } from "../../../simulation/simulate.ts";
import type { DrawerTab, Viewpoint } from "../../playground/View.ts";

/** Text may hold TeX between dollar signs. The symbols in symbols.ts carry their colours there too. */
export type Text = string;

/** An equation is shown with the live value of each symbol in it. */
export type Block = Text | { equation: string };

/** From the dotted path of a setting to its value. */
export type Answer = Record<string, unknown>;

export interface Lesson {
  title: string;
  scene: ScenarioInput;
  /** The paths of the only settings that it shows. */
  controls: string[];
  view?: Viewpoint;
  /** Of playback. */
  speed?: number;
  /** The next time after this one at which playing pauses by itself. */
  stops?(time: number): number;
  /** Draws the pendulum's flow in a large forward portrait, in place of the usual two. */
  flow?: boolean;
  /** A tab of the drawer that it offers to open. */
  drawer?: { name: DrawerTab; label: string };
  text: Block[];
  prediction: { question: Text; options: Text[]; answer: number; why: Text };
  challenge: {
    task: Text;
    hint: Text;
    /** What is simulated to check it. `whole` is the student's run with its changes, and `present` its latest settings. */
    trial(runs: { whole: Scenario; present: Scenario }): ScenarioInput;
    judge(result: Result): { passed: boolean; says: Text };
    /** The tests check that the first passes and the second fails. */
    solution: Answer;
    mistake: Answer;
  };
}

/** For TeX, whose backslashes must stay as they are. */
export const tex = String.raw;
