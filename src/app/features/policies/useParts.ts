// The parts of a policy's run, as far as they have been given: its network, its description and its robot.

import { type Remote, wrap } from "comlink";
import { useCallback, useEffect, useRef } from "react";
import type { OnShare } from "../../../files/contents.ts";
import type { Found } from "../../../policyFiles/load.ts";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { allAtHand } from "../../../simulation/atHand.ts";
import type { GivenFile } from "../../../worker/givenFiles.ts";
import type { Motors, PolicyReader, ReadPolicy } from "../../../worker/policyReader.ts";
import { contentsOf } from "../../browser/givenFiles.ts";
import { readRobot } from "../../browser/robotFiles.ts";
import { runTask } from "../../browser/task.ts";
import { usePlayground, useView } from "../../kit/context.ts";
import type { Show } from "../../kit/useReading.ts";
import { useReading } from "../../kit/useReading.ts";
import type { KeptPolicy } from "../../workspace/Policies.ts";
import { identified } from "../../workspace/Robots.ts";

function ask<Value>(
  text: string,
  show: Show,
  question: (reader: Remote<PolicyReader>, onShare: OnShare) => Promise<Value>,
) {
  const worker = new Worker(new URL("../../../worker/policyReader.ts", import.meta.url), {
    type: "module",
    name: "policy",
  });
  return runTask(worker, text, show, (onShare) => question(wrap<PolicyReader>(worker), onShare));
}

const OF_A_POLICY = /\.(onnx|data|json|ya?ml|pth?|jit|ckpt)$/i;

export function useParts(present: Biped | null) {
  const { robots, policies } = usePlayground();
  const dropped = useView((state) => state.policyFiles);
  const [policy, readPolicy] = useReading<ReadPolicy>();
  const [robot, readMotors] = useReading<Motors & { biped: Biped | null }>();
  const given = useRef<GivenFile[]>([]);

  const takeRobot = useCallback(
    (find: (show: Show) => Promise<Biped | null | undefined>) =>
      readMotors(async (show) => {
        const biped = await find(show);
        if (biped === undefined) return null;
        const motors = await ask("Reading its motors", show, (reader, onShare) =>
          reader.motorsOf(biped, allAtHand(), onShare),
        );
        return motors && { ...motors, biped };
      }),
    [readMotors],
  );
  const chooseRobot = useCallback(
    (biped: Biped | null) =>
      takeRobot(async () => {
        if (await robots.find(biped)) return identified(biped);
        throw new Error(`${biped?.name} is no longer in this browser. Open its files again.`);
      }),
    [takeRobot, robots],
  );
  const inspect = useCallback(
    (find: () => Promise<GivenFile[] | Found>) =>
      readPolicy(async (show) => {
        const files = await find();
        return ask("Reading the network", show, (reader, onShare) => reader.read(files, onShare));
      }),
    [readPolicy],
  );

  /** A description, a network and its weights may come one after another. A second of a kind begins again. */
  const take = useCallback(
    async (files: GivenFile[]) => {
      const contents = await contentsOf(files);
      const has = (pattern: RegExp, among: { path: string }[] = contents) =>
        among.some(({ path }) => pattern.test(path));
      if (has(/\.(xml|mjcf|urdf)$/i))
        takeRobot(async (show) => {
          const model = await readRobot(files, { isScene: true }, show);
          return model ? robots.take(model) : undefined;
        });
      if (!has(OF_A_POLICY) && has(/\.(xml|mjcf|urdf)$/i)) return;
      const [NETWORK, DESCRIPTION] = [/\.(onnx|zip|pth?|jit|ckpt)$/i, /\.(json|ya?ml)$/i];
      const isAnew = has(/\.zip$/i, files) || (has(NETWORK) && has(NETWORK, given.current));
      const kept = isAnew ? [] : given.current.filter(({ path }) => !(has(DESCRIPTION) && DESCRIPTION.test(path)));
      given.current = [...kept, ...files];
      inspect(async () => given.current);
    },
    [takeRobot, inspect, robots],
  );

  const choosePolicy = (kept: KeptPolicy) => {
    given.current = [];
    chooseRobot(kept.biped);
    inspect(async () => {
      const found = await policies.find(kept);
      if (!found) throw new Error(`${kept.name} is no longer in this browser. Open its files again.`);
      return found;
    });
  };

  useEffect(() => void (present && chooseRobot(present)), [present, chooseRobot]);
  useEffect(() => void (dropped && take(dropped)), [dropped, take]);
  return { policy, robot, take, chooseRobot, choosePolicy };
}
