// A learnt policy. At its own rate the readings become an observation, and the network's action the joints' targets.
import type { OnProgress } from "../../engine/download.ts";
import { clamp } from "../../math/scalars.ts";
import type { Command, Readings } from "../../robots/wiring.ts";
import { InputError, quote } from "../../scenario/errors.ts";
import { isDue } from "../commands.ts";
import type { Controller, Driver, Observed, Setup } from "../controller.ts";
import { type Binding, bind } from "./binding.ts";
import { type Answer, Network } from "./Network.ts";
import { Observer } from "./Observer.ts";
import { checkSizes, type Wiring, wiringOf } from "./ports.ts";
import type { Policy } from "./roster.ts";

/** Nothing in it is changed in place, so it is its own copy. */
interface Memory {
  count: number;
  last: Answer | null;
  samples: Observer["samples"];
}

class PolicyController implements Controller {
  readonly rest: Float64Array;
  readonly observed: Observed[] = [];
  private readonly observer: Observer;
  private readonly names: string[];
  private count = 0;
  private last: Answer | null = null;

  constructor(
    private readonly policy: Policy,
    private readonly network: Network,
    private readonly wiring: Wiring,
    private readonly binding: Binding,
    private readonly setup: Setup,
  ) {
    this.rest = binding.rest;
    this.names = binding.joints.map((joint) => setup.timeline.robot.joints[joint].name);
    this.observer = new Observer(policy.description, binding);
  }

  act(readings: Readings): Promise<Command> | null {
    const { time, epoch } = readings;
    if (!isDue(time, this.count, this.policy.description.rate)) return null;
    const action = this.last?.action ?? this.binding.joints.map(() => 0);
    const inputs = this.observer.observe(readings, this.setup.timeline.epoch(epoch).settings, action);
    if (this.setup.isWatched) this.observed.push({ time, values: this.observer.samples[0], joints: this.names });
    return this.network
      .run(this.wiring, inputs, this.last?.state ?? null)
      .then((answer) => this.commandFor(answer, time));
  }

  save(): Memory {
    return { count: this.count, last: this.last, samples: this.observer.samples };
  }

  restore(saved: unknown): void {
    ({ count: this.count, last: this.last, samples: this.observer.samples } = saved as Memory);
    this.observed.length = 0;
  }

  private commandFor(answer: Answer, time: number): Command {
    const { joints, rest, actionOffset, actionScale, targetClip, gains } = this.binding;
    const target = rest.slice();
    for (const [i, joint] of joints.entries()) {
      if (!Number.isFinite(answer.action[i])) throw this.failure(answer.action[i], joint, time);
      target[joint] = clamp(actionOffset[i] + actionScale[i] * answer.action[i], targetClip[0][i], targetClip[1][i]);
    }
    this.count++;
    this.last = answer;
    return { target, ...gains };
  }

  private failure(action: number, joint: number, time: number): InputError {
    const [sample] = this.observer.samples;
    const largest = Math.max(...sample.map(Math.abs));
    const terms = this.binding.terms.flatMap(({ term, width }) => Array(width).fill(term));
    const term = terms[sample.findIndex((value) => Object.is(Math.abs(value), largest))];
    const name = this.setup.timeline.robot.joints[joint].name;
    return new InputError(
      `The policy ${quote(this.policy.name)} gave ${action} for ${quote(name)} at ${Number(time.toFixed(3))} s. Its largest input was ${Number(largest.toPrecision(3))}, in ${term}`,
    );
  }
}

/** Whatever does not fit is said with the policy's name. */
export async function policyDriver(policy: Policy, onProgress?: OnProgress): Promise<Driver> {
  const { description, name } = policy;
  const network = await Network.of(policy.files, onProgress);
  return {
    timestep: description.timestep,
    async start(setup) {
      try {
        const [wiring, binding] = [
          wiringOf(network.ports, description),
          bind(description, setup.timeline.robot, setup.driven),
        ];
        checkSizes(wiring, binding);
        if (description.rate > setup.tickRate * (1 + 1e-9))
          throw new InputError(
            `rate is ${description.rate} Hz, and the physics has only ${setup.tickRate}; give a shorter timestep`,
          );
        await network.check(wiring);
        return new PolicyController(policy, network, wiring, binding, setup);
      } catch (error) {
        throw error instanceof InputError ? new InputError(`The policy ${quote(name)}: ${error.message}`) : error;
      }
    },
  };
}
