// Our own signals as a JSON message.
import { SIGNALS } from "../../simulation/signals.ts";
import { headerOf } from "../csvExport.ts";

export const SIGNALS_SCHEMA_NAME = "sealegs.Signals";

/** A message path cannot hold a dot or a hyphen in a field's name. */
export const FIELDS = SIGNALS.map(({ name }) => name.replace(/[.-]/g, "_"));

/** Each field's header in our CSV file. */
export const OWN_HEADERS: ReadonlyMap<string, string> = new Map(
  FIELDS.map((field, i) => [field, headerOf(SIGNALS[i])]),
);
