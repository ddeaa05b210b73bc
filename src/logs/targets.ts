// What a log's columns can be matched to.

import type { TimeChoice } from "../files/tables/timeColumns.ts";
import type { SignalName } from "../simulation/signals.ts";

/** A log may tell its support foot by a column for each foot: a switch, or a force. */
export const CONTACTS = ["leftContact", "rightContact"] as const;
export type Target = SignalName | (typeof CONTACTS)[number];
export type Mapping = Partial<Record<Target, TimeChoice>>;
