// The learnt policies that a person has loaded. They stay in the browser until they are forgotten.
import { findPolicy, type Policy, takePolicies } from "../../control/policy/roster.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { type NamedNetwork, SHIPPED_POLICY } from "../../scenario/policySchema.ts";
import { type Database, storageProblem } from "./Shelf.ts";

/** With the robot that it last drove. */
export interface KeptPolicy extends NamedNetwork {
  biped: Biped | null;
}

/** Its name is under the first, and the whole of it under the second. */
const [NAMED, WHOLE] = ["policy ", "network "];

export class Policies {
  /** Settles once the last one to be kept is in the database, or has been refused. */
  stored = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly onFailure: (message: string) => void,
  ) {}

  keep(policy: Policy, biped: Biped | null): void {
    const { name, id } = policy;
    takePolicies([policy]);
    const store = async () => {
      await this.database.set(WHOLE + id, { version: 1, ...policy });
      await this.database.set(NAMED + id, { name, id, biped });
    };
    this.stored = store().catch((error) =>
      this.onFailure(`${storageProblem(error)}, so ${name}'s files will be asked for again after a reload.`),
    );
    this.database.persist();
  }

  async forget({ id }: NamedNetwork): Promise<void> {
    for (const kind of [NAMED, WHOLE]) await this.database.delete(kind + id).catch(() => {});
  }

  async list(): Promise<KeptPolicy[]> {
    const keys = (await this.database.keys().catch(() => [])).filter((key) => key.startsWith(NAMED));
    return (await Promise.all(keys.map((key) => this.database.get(key).catch(() => null)))).filter(
      Boolean,
    ) as KeptPolicy[];
  }

  /** It is then at hand. Undefined if it is neither in the browser's store nor the one that comes with Sea Legs. */
  async find(named: NamedNetwork): Promise<Policy | undefined> {
    if (findPolicy(named)) return findPolicy(named);
    const isShipped = named.name === SHIPPED_POLICY;
    const id = named.id || (!isShipped && (await this.list()).find(({ name }) => name === named.name)?.id);
    const stored = (await this.database.get(WHOLE + id).catch(() => undefined)) as Policy | undefined;
    if (stored) takePolicies([stored]);
    else if (isShipped) takePolicies([await (await import("../../policyFiles/shipped.ts")).readShippedPolicy()]);
    return findPolicy(named);
  }
}
