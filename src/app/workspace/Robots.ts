// The robots that a person has loaded. They stay in the browser until they are forgotten.

import type { Look } from "../../robotFiles/look.ts";
import type { Description } from "../../robots/biped/description.ts";
import { namesModel } from "../../robots/identity.ts";
import { descriptionOf, EXAMPLE_NAME, takeDescriptions } from "../../robots/roster.ts";
import type { Biped } from "../../scenario/bipedSchema.ts";
import { type Database, storageProblem } from "./Shelf.ts";

export interface RobotModel {
  description: Description;
  look: Look;
  /** The maker's own, by their paths. Release 2 kept none. */
  files?: Map<string, Uint8Array>;
}

/** A robot with its corrections is under the first, its much larger model under the second, and its files under the third. */
const [NAMED, MODEL, FILES] = ["robot ", "model ", "files "];

/** With its model's id, which the example is offered without. */
export const identified = (biped: Biped | null): Biped | null =>
  biped && { ...biped, id: biped.id || (descriptionOf(biped)?.id ?? "") };

export class Robots {
  /** Settles once the last one to be kept is in the database, or has been refused. */
  stored = Promise.resolve();
  private readonly looks = new Map<string, Look>();
  private readonly files = new Map<string, RobotModel["files"]>();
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
  async take({ description, look, files }: RobotModel): Promise<Biped> {
    await takeDescriptions([description]);
    this.looks.set(description.id, look);
    if (files) this.files.set(description.id, files);
    return { name: description.name, id: description.id };
  }

  /** One that is at hand, for later visits. */
  keep(named: Biped): void {
    const biped = { ...named, id: descriptionOf(named)?.id ?? named.id };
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
      // It walks without them, so a store that has no room for them is no failure.
      if (this.files.has(biped.id)) await this.database.set(FILES + biped.id, this.files.get(biped.id)).catch(() => {});
    } catch (error) {
      this.onFailure(`${storageProblem(error)}, so ${biped.name}'s files will be asked for again after a reload.`);
    }
  }

  async filesOf(biped: Biped): Promise<RobotModel["files"]> {
    const id = descriptionOf(biped)?.id ?? biped.id;
    return this.files.get(id) ?? ((await this.database.get(FILES + id).catch(() => undefined)) as RobotModel["files"]);
  }

  async forget(biped: Biped): Promise<void> {
    const id = descriptionOf(biped)?.id ?? biped.id;
    this.named.delete(id);
    for (const kind of [NAMED, MODEL, FILES]) await this.database.delete(kind + id).catch(() => {});
  }

  async list(): Promise<Biped[]> {
    const keys = (await this.database.keys().catch(() => [])).filter((key) => key.startsWith(NAMED));
    const stored = (await Promise.all(keys.map((key) => this.database.get(key).catch(() => null)))) as (Biped | null)[];
    return [...stored.flatMap((one) => (one && !this.named.has(one.id) ? one : [])), ...this.named.values()];
  }

  /** Those robots, and then Digit, the kept ones and the example, each once. Null is Digit. */
  async offered(first: (Biped | null)[]): Promise<(Biped | null)[]> {
    const all = [...first, null, ...(await this.list()), { name: EXAMPLE_NAME, id: "" }];
    const isSame = (a: Biped | null, b: Biped | null) =>
      a?.name === b?.name && (!b?.id || namesModel(a?.id ?? "", b.id));
    return all.filter((one, i) => all.findIndex((other) => isSame(other, one)) === i);
  }

  /** Whether it is at hand, after a look in the browser's store and at the example. */
  async find(biped: Biped | null): Promise<boolean> {
    if (!biped || descriptionOf(biped)) return true;
    const fits = ({ name, id }: Biped) =>
      biped.id ? namesModel(biped.id, id) : name === biped.name && name !== EXAMPLE_NAME;
    const kept = (await this.list()).filter(fits).map(({ id }) => id);
    const models = await Promise.all(
      [...new Set([biped.id, ...kept])].map((id) => this.database.get(MODEL + id).catch(() => null)),
    );
    // An id of release 2 fits a model whatever its meshes, and the one that lacks none has the fewest warnings.
    const [stored] = (models.filter(Boolean) as RobotModel[]).sort(
      (a, b) => a.description.warnings.length - b.description.warnings.length,
    );
    const model = stored ?? (biped.name === EXAMPLE_NAME ? await this.readExample() : null);
    if (model) await this.take(model);
    return descriptionOf(biped) !== undefined;
  }
}
