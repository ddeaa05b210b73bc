// The worker that simulates the walk on show.
import { expose, transfer } from "comlink";
import type { Door } from "./door.ts";
import { newDoor } from "./door.ts";

const door = newDoor();

const frames: Door["frames"] = (...asked) =>
  door.frames(...asked).then((batch) => transfer(batch, [batch.frames.buffer]));

expose({ ...door, frames });
