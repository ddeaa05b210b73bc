import { InputError, quote } from "../../scenario/errors.ts";
import { parseScenario } from "../../scenario/parse.ts";
import type { Scenario } from "../../scenario/schema.ts";
import { withConsent } from "../editor/consent.ts";
import { compare, open } from "../run/actions.ts";
import { run, setStops } from "../run/playback.ts";
import { useStore } from "../store.ts";
import { prefersStillness } from "../theme.ts";
import { COURSE } from "./course.ts";
import { useProgress } from "./progress.ts";

/** The run that the lessons took the place of. */
let setAside: { scenario: Scenario; preset: string | null } | undefined;

/** With `scenario`, the student's own settings in it are taken up again. */
export function openLesson(name: string, scenario?: Scenario, embed = useStore.getState().embed): void {
  const lesson = COURSE.get(name);
  if (!lesson)
    throw new InputError(`There is no lesson called ${quote(name)}; the lessons are ${[...COURSE.keys()].join(", ")}`);
  const { lesson: last, preset } = useStore.getState();
  if (!last) setAside = { scenario: run.scenario, preset };
  useStore.setState({
    lesson: name,
    embed,
    presenting: false,
    drawer: null,
    speed: lesson.speed ?? 1,
    camera: { view: lesson.view ?? "orbit" },
  });
  setStops(lesson.stops);
  compare(null);
  withConsent(scenario ?? parseScenario(lesson.scene), (agreed) => {
    open(agreed, null);
    useStore.setState({ playing: !prefersStillness.matches });
  });
}

/** The first lesson that is not yet passed. */
export function resumeCourse(): void {
  const names = [...COURSE.keys()];
  openLesson(names.find((name) => !useProgress.getState()[name]?.passed) ?? names[0]);
}

export function leaveLessons(): void {
  useStore.setState({ lesson: null, speed: 1, camera: { view: "orbit" } });
  if (setAside) open(setAside.scenario, setAside.preset);
}
