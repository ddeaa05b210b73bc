// The exercises that a teacher has set, and the hand-ins that have come in. Both add up, and outlast a reload.

import {
  type ClassFile,
  checkCount,
  type ExerciseFile,
  passedOver,
  type Submission,
  sortFiles,
} from "../../../../files/class/submissions.ts";
import type { Marking } from "../../../../jobs/jobs.ts";
import type { Work } from "../../../../jobs/lanes.ts";
import { InputError } from "../../../../scenario/errors.ts";
import type { Exercise } from "../../../../studies/exercises/exercise.ts";
import { fingerprintOf } from "../../../../studies/exercises/fingerprint.ts";
import type { Progress } from "../../../player/Player.ts";
import { type Database, storageProblem } from "../../../workspace/Shelf.ts";
import { Store } from "../../../workspace/Store.ts";
import { exerciseFor, fingerprintIn, groupsOf, type Known, type Received, type Row, versionsOf } from "./groups.ts";

/** What each is stored under, before its fingerprint or its id. */
const [EXERCISE, HAND_IN] = ["exercise ", "hand-in "];

export interface Services {
  database: Database;
  shipped: Exercise[];
  /** Checks an exercise, with its robot at hand. `name` begins the message if it is refused. */
  read(name: string, content: unknown): Promise<Exercise>;
  mark(work: Work<Marking>): Promise<void>;
  isTrusted(code: string): boolean;
}

interface State {
  exercises: Known[];
  handIns: Received[];
  /** Those that were last taken out, so that they can be put back. */
  removed: Received[];
  progress: Progress | null;
  problem: string | null;
}

export class Classroom extends Store<State> {
  /** Settles when what was stored is here. */
  readonly loaded: Promise<void>;
  private work: AbortController | undefined;

  constructor(private readonly services: Services) {
    const exercises = services.shipped.map((exercise): Known => ({ exercise, origin: "ships", keptAt: 0 }));
    super({ exercises, handIns: [], removed: [], progress: null, problem: null });
    this.loaded = this.load();
  }

  private async load(): Promise<void> {
    const { database, read } = this.services;
    const keys = await database.keys().catch(() => []);
    const stored = async <Thing>(prefix: string) =>
      (await Promise.all(keys.filter((key) => key.startsWith(prefix)).map((key) => database.get(key)))) as Thing[];
    const exercises: Known[] = [];
    // One whose robot has been forgotten is left in the store, and its hand-ins ask for it.
    for (const known of await stored<Known>(EXERCISE))
      await read("", known.exercise).then(
        (exercise) => exercises.push({ ...known, exercise }),
        () => {},
      );
    const handIns = (await stored<Received>(HAND_IN)).sort((a, b) => a.receivedAt - b.receivedAt);
    this.set({ exercises: [...exercises, ...this.getState().exercises], handIns });
  }

  private store(key: string, thing: object): Promise<void> {
    return this.services.database.set(key, { version: 1, ...thing }).catch((error) =>
      this.set({
        problem: `${storageProblem(error)}, so this will be gone after a reload. Save the exercise's file and the grades.`,
      }),
    );
  }

  has(exercise: Exercise): boolean {
    return this.getState().exercises.some((known) => fingerprintIn(known) === fingerprintOf(exercise));
  }

  /** A version that is here already takes the new wording, and stays shared if it was. */
  async keep(exercise: Exercise, origin: Known["origin"], file?: string): Promise<void> {
    await this.loaded;
    const { exercises } = this.getState();
    const old = exercises.find((known) => known.origin !== "ships" && fingerprintIn(known) === fingerprintOf(exercise));
    const keptAt = Math.max(Date.now(), ...exercises.map((known) => known.keptAt + 1));
    const known = {
      exercise,
      keptAt,
      ...(old && origin === "tried" ? { origin: old.origin, file: old.file } : { origin, file }),
    };
    this.set({ exercises: [known, ...exercises.filter((other) => other !== old)] });
    this.services.database.persist();
    await this.store(EXERCISE + fingerprintOf(exercise), known);
  }

  forget(known: Known): void {
    this.set({ exercises: this.getState().exercises.filter((other) => other !== known) });
    this.services.database.delete(EXERCISE + fingerprintIn(known)).catch(() => {});
  }

  /** Gives the exercise that was all that came, if no hand-in has a use for it. `open` is the one on screen. */
  async take(files: ClassFile[], open?: Exercise): Promise<Exercise | undefined> {
    await this.loaded;
    this.set({ problem: null });
    try {
      const sorted = await sortFiles(files);
      const submissions = [...sorted.submissions];
      const given = await this.adopt(sorted.exercises, submissions);
      if (submissions.length > 0) await this.receive(submissions, given, open);
      else if (given.length === 1 && !this.putToUse(given[0])) return given[0];
      await this.markAll();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.set({ problem: error.message });
    }
    return undefined;
  }

  /** Those that are not taken go into `refused`, so that they are named. */
  private async adopt(files: ExerciseFile[], refused: Submission[]): Promise<Exercise[]> {
    const adopted: Exercise[] = [];
    const titles = files.map(({ content }) => (content as Exercise).title);
    for (const { file, content, isPacked } of files) {
      try {
        const exercise = await this.services.read(file, content);
        const { exercises } = this.getState();
        const hasRival =
          versionsOf(exercise.title, exercises).length > 0 ||
          titles.filter((title) => title === exercise.title).length > 1;
        // A student could have eased a goal in it.
        if (isPacked && !this.has(exercise) && hasRival)
          throw new InputError(`It is another version of “${exercise.title}”. If it is yours, give it by itself.`);
        await this.keep(exercise, "file", file);
        adopted.push(exercise);
      } catch (error) {
        if (!(error instanceof InputError) || (files.length === 1 && !isPacked && refused.length === 0)) throw error;
        refused.push(passedOver(file, error.message));
      }
    }
    return adopted;
  }

  /** Hand-ins that name no exercise take the one that comes after them. False if no hand-in is graded by it. */
  private putToUse(exercise: Exercise): boolean {
    const isNameless = ({ submission }: Received) => !submission.title && !submission.fingerprint;
    const { handIns, exercises } = this.getState();
    const latest = handIns.at(-1)?.cameWith;
    this.update(
      handIns.filter(
        (one) =>
          isNameless(one) &&
          (one.submission.set || one.cameWith) &&
          (!one.cameWith || (one.cameWith === latest && !this.hasNamed(latest))),
      ),
      { cameWith: fingerprintOf(exercise) },
    );
    return this.getState().handIns.some((one) => exerciseFor(one, exercises)?.exercise.title === exercise.title);
  }

  /** True if some hand-in says that it answered that exercise, so that those which came with it are in the right place. */
  private hasNamed(fingerprint: string | undefined): boolean {
    const { handIns, exercises } = this.getState();
    return handIns.some((one) => {
      const known = one.submission.title && exerciseFor(one, exercises);
      return known && fingerprintIn(known) === fingerprint;
    });
  }

  private async receive(submissions: Submission[], given: Exercise[], open?: Exercise): Promise<void> {
    if (open && !this.has(open)) await this.keep(open, "open");
    const { handIns, exercises } = this.getState();
    const start = Math.max(Date.now(), (handIns.at(-1)?.receivedAt ?? 0) + 1);
    const come = submissions.map((submission, i): Received => ({ submission, receivedAt: start + i, verdicts: {} }));
    const named = new Set(come.flatMap((one) => exerciseFor(one, exercises)?.exercise ?? []));
    const [context] = given.length === 1 ? given : named.size === 1 ? named : [open];
    const ids = new Set(submissions.map(({ id }) => id));
    const earlier = handIns.filter(({ submission }) => !ids.has(submission.id));
    checkCount(earlier.length + ids.size);
    const fresh = [...new Map(come.map((one) => [one.submission.id, one])).values()];
    this.set({ handIns: [...earlier, ...fresh], removed: [] });
    // Among answers to several exercises, a file that cannot be read is no failure of any one of them.
    this.update(fresh, ({ submission }) => ({
      cameWith: context && (submission.set || named.size < 2) ? fingerprintOf(context) : undefined,
    }));
  }

  private update(those: Received[], more: Partial<Received> | ((one: Received) => Partial<Received>)): void {
    const ids = new Set(those.map(({ submission }) => submission.id));
    const changed = (one: Received) => {
      const next = { ...one, ...(typeof more === "function" ? more(one) : more) };
      this.store(HAND_IN + one.submission.id, next);
      return next;
    };
    this.set({ handIns: this.getState().handIns.map((one) => (ids.has(one.submission.id) ? changed(one) : one)) });
  }

  remove(those: Received[]): void {
    const ids = new Set(those.map(({ submission }) => submission.id));
    this.set({ handIns: this.getState().handIns.filter(({ submission }) => !ids.has(submission.id)), removed: those });
    for (const id of ids) this.services.database.delete(HAND_IN + id).catch(() => {});
  }

  putBack(): Promise<void> {
    const { handIns, removed } = this.getState();
    this.set({ handIns: [...handIns, ...removed].sort((a, b) => a.receivedAt - b.receivedAt), removed: [] });
    this.update(removed, {});
    return this.markAll();
  }

  /** With no fingerprint, each is again graded by what it answered. */
  holdTo(those: Received[], heldTo: string | undefined): Promise<void> {
    this.update(those, { heldTo });
    return this.markAll();
  }

  agreeTo(those: Received[]): Promise<void> {
    this.update(those, { isAgreed: true });
    return this.markAll();
  }

  needsConsent({ entry: { code }, received, grade }: Row): boolean {
    return Boolean(code) && !grade && !received.isAgreed && !this.services.isTrusted(code as string);
  }

  /** Simulates whatever has no grade yet, and again whatever the machine could not finish. */
  async markAll(): Promise<void> {
    await this.loaded;
    this.work?.abort();
    const work = new AbortController();
    this.work = work;
    const { handIns, exercises } = this.getState();
    const jobs = groupsOf(handIns, exercises).flatMap(({ known, rows }) => {
      const isDue = (row: Row) =>
        !row.entry.verdict &&
        !this.needsConsent(row) &&
        known &&
        (row.received.verdicts[fingerprintIn(known)]?.passed ?? null) === null;
      return known && rows.some(isDue) ? { known, due: rows.filter(isDue).map(({ received }) => received) } : [];
    });
    let done = 0;
    const total = jobs.reduce((sum, { due }) => sum + due.length, 0);
    const show = () =>
      this.set({ progress: { text: "Simulating the hand-ins", share: done / total, cancel: () => work.abort() } });
    try {
      for (const { known, due } of jobs) {
        show();
        await this.services.mark({
          job: { exercise: known.exercise, answers: due.map(({ submission }) => submission.set ?? {}) },
          indices: [...due.keys()],
          signal: work.signal,
          onResults: (results) => {
            for (const [index, verdict] of results)
              this.update([due[index]], ({ verdicts }) => ({
                verdicts: { ...verdicts, [fingerprintIn(known)]: verdict },
              }));
            done += results.length;
            show();
          },
        });
      }
    } catch (error) {
      if (!work.signal.aborted) this.set({ problem: (error as Error).message });
    } finally {
      if (this.work === work) this.set({ progress: null });
    }
  }
}
