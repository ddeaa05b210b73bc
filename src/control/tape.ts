// A run is written out by simulating it again. A program cannot be asked twice, so its commands are kept and played back.
import type { Command } from "../robots/wiring.ts";
import type { Controller, Driver } from "./controller.ts";

/** `recording` drives one run as `driver` does. After that, `playing` gives the same run, and never waits. */
export function taped(driver: Driver): { recording: Driver; playing: Driver } {
  const commands = new Map<number, Command>();
  let rest: Controller["rest"];
  const { timestep } = driver;
  const recording: Driver = {
    timestep,
    async start(setup) {
      const controller = await driver.start(setup);
      rest = controller.rest;
      return {
        rest,
        act(readings) {
          const { time } = readings;
          const keep = (command: Command | null) => {
            if (command) commands.set(time, structuredClone(command));
            return command;
          };
          const command = controller.act(readings);
          return command instanceof Promise ? command.then(keep) : keep(command);
        },
        sense: controller.sense?.bind(controller),
        save: () => controller.save(),
        restore: (saved) => controller.restore(saved),
        dispose: () => controller.dispose?.(),
      };
    },
  };
  const play = (): Controller => ({
    rest,
    act: ({ time }) => commands.get(time) ?? null,
    save: () => null,
    restore() {},
  });
  return { recording, playing: { timestep, start: play } };
}
