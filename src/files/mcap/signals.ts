// Our own signals as a JSON message.

import { SIGNALS } from "../../simulation/signals.ts";
import { headerOf } from "../csvExport.ts";
import { LANDING_COLUMNS } from "../writing.ts";

export const SIGNALS_SCHEMA_NAME = "sealegs.Signals";

/** A message path cannot hold a dot or a hyphen in a field's name. */
export const fieldNameOf = (name: string): string => name.replace(/[.-]/g, "_");

const HEADERS = new Map([...SIGNALS, ...LANDING_COLUMNS].map((signal) => [fieldNameOf(signal.name), headerOf(signal)]));

/** A field's header in our CSV file. Another robot's joints are known by their form. */
export const ownHeaderOf = (field: string): string =>
  HEADERS.get(field) ?? field.replace(/^joint_(.*)/, "joint.$1 (rad)").replace(/^torque_(.*)/, "torque.$1 (N m)");
