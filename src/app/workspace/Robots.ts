// The robots that a person has loaded. They stay in the browser until they are forgotten.

import type { Look } from "../../robotFiles/look.ts";
import type { Description } from "../../robots/biped/description.ts";
import { descriptionOf, EXAMPLE_NAME, takeDescriptions } from "../../robots/roster.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { type Database, storageProblem } from "./Shelf.ts";

export interface RobotModel {
  description: Description;
  look: Look;
}

/** A robot with its corrections is under the first, and its much larger model under the second. */
const [NAMED, MODEL] = ["robot ", "model "];

export class Robots {
  /** Settles once the last one to be kept is in the database, or has been refused. */
  stored = Promise.resolve();
  private readonly looks = new Map<string, Look>();
  /** Those of this visit, which the database may have refused. */
  private readonly named = new Map<string, Biped>();

  constructor(
    private readonly database: Database,
    private readonly readExample: () => Promise<RobotModel | null>,
    private readonly onFailure: (message: string) => void,
  ) {}

  lookOf(biped: Biped): Look {
    return this.looks.get(descriptionOf(biped)?.id ?? "") ?? [];
  }

  /** Puts it at hand for this visit. */
  async take({ description, look }: RobotModel): Promise<Biped> {
    await takeDescriptions([description]);
    this.looks.set(description.id, look);
    return { name: description.name, id: description.id };
  }

  /** One that is at hand, for later visits. */
  keep(biped: Biped): void {
    this.named.set(biped.id, biped);
    this.stored = this.store(biped);
    this.database.persist();
  }

  private async store(biped: Biped): Promise<void> {
    try {
      await this.database.set(MODEL + biped.id, {
        version: 1,
        description: descriptionOf(biped),
        look: this.lookOf(biped),
      });
      await this.database.set(NAMED + biped.id, biped);
    } catch (error) {
      this.onFailure(`${storageProblem(error)}, so ${biped.name}'s files will be asked for again after a reload.`);
    }
  }

  async forget({ id }: Biped): Promise<void> {
    this.named.delete(id);
    for (const kind of [NAMED, MODEL]) await this.database.delete(kind + id).catch(() => {});
  }

  async list(): Promise<Biped[]> {
    const keys = (await this.database.keys().catch(() => [])).filter((key) => key.startsWith(NAMED));
    const stored = (await Promise.all(keys.map((key) => this.database.get(key).catch(() => null)))) as (Biped | null)[];
    return [...stored.flatMap((one) => (one && !this.named.has(one.id) ? one : [])), ...this.named.values()];
  }

  /** Whether it is at hand, after a look in the browser's store and at the example. */
  async find(biped: Biped | null): Promise<boolean> {
    if (!biped || descriptionOf(biped)) return true;
    const id =
      biped.id || (biped.name !== EXAMPLE_NAME && (await this.list()).find(({ name }) => name === biped.name)?.id);
    const stored = (await this.database.get(MODEL + id).catch(() => null)) as RobotModel | null;
    const model = stored ?? (biped.name === EXAMPLE_NAME ? await this.readExample() : null);
    if (model) await this.take(model);
    return descriptionOf(biped) !== undefined;
  }
}
