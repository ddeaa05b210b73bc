import type { Command } from "../command.ts";
import { READING_FLAGS } from "../recordingFlags.ts";

export const logCommand: Command = {
  help: "Read a gait log as the page does, and print its landings' figures",
  operand: "CSV, MCAP or NPZ file",
  flags: {
    json: { help: "Print its outcome, landings, metrics and warnings as JSON, and nothing else" },
    robot: { value: "file", help: "The MJCF or URDF model of the logged robot, or digit or skipper" },
    law: { help: "Also fit the law by which it places its feet" },
    smooth: { value: "s", help: "Average its velocities over this long; by default, as its noise needs" },
    rate: { value: "Hz", help: "The sample rate of a log with no time" },
    topic: READING_FLAGS.topic,
    column: { value: "signal=header", help: "Correct a guessed column, as in Ly=momentum or support=none; repeatable" },
    unit: { value: "signal=unit", help: "Correct a guessed unit, as in joints=deg or time=ms; repeatable" },
  },
  run: async (given, terminal) => (await import("../gaitLog.ts")).analyseLog(given, terminal),
};
