// Large things, kept in the browser so that a reload brings them back. Each has a key of its own, so tabs never collide.

/** The browser's store. Any call may fail, where it is full or forbidden. */
export interface Database {
  get(key: string): Promise<unknown>;
  set(key: string, value: unknown): Promise<void>;
  delete(key: string): Promise<void>;
  keys(): Promise<string[]>;
  /** Asks the browser not to clear it when space is short. False if it will not promise that. It never fails. */
  persist(): Promise<boolean>;
}

/** Beyond this many things, those used longest ago make way. */
const MOST_THINGS = 40;
const USED = "used ";

export const newKey = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");

export const storageProblem = (error: unknown): string =>
  (error as Error | null)?.name === "QuotaExceededError"
    ? "This browser's storage is full"
    : "This browser does not let the page store anything";

export class Shelf {
  private readonly keys = new WeakMap<object, Promise<string | null>>();

  constructor(
    private readonly database: Database,
    private readonly onFailure: (message: string) => void,
  ) {}

  /** Gives its key, or null if it could not be kept; then `otherwise` ends the message. A thing is stored only once. */
  put(thing: object, otherwise: string): Promise<string | null> {
    const store = async () => {
      const key = newKey();
      await this.makeRoom();
      await this.database.set(`thing ${key}`, thing);
      await this.database.set(USED + key, Date.now());
      return key;
    };
    const key =
      this.keys.get(thing) ??
      store().catch((error) => {
        this.onFailure(`${storageProblem(error)}, so ${otherwise}.`);
        return null;
      });
    this.keys.set(thing, key);
    return key;
  }

  /** What `revive` makes of the stored thing, or null if it is not here. */
  async take<Stored, Thing extends object>(
    key: string,
    revive: (stored: Stored) => Thing | Promise<Thing>,
  ): Promise<Thing | null> {
    const stored = await this.database.get(`thing ${key}`).catch(() => undefined);
    if (stored === undefined) return null;
    const thing = await revive(stored as Stored);
    this.keys.set(thing, Promise.resolve(key));
    this.database.set(USED + key, Date.now()).catch(() => {});
    return thing;
  }

  async remove(key: string): Promise<void> {
    await this.database.delete(`thing ${key}`);
    await this.database.delete(USED + key);
  }

  private async makeRoom(): Promise<void> {
    const marks = (await this.database.keys()).filter((key) => key.startsWith(USED));
    if (marks.length < MOST_THINGS) return;
    const times = await Promise.all(marks.map(async (mark) => ({ mark, time: Number(await this.database.get(mark)) })));
    const oldest = times.sort((a, b) => b.time - a.time).slice(MOST_THINGS - 1);
    for (const { mark } of oldest) await this.remove(mark.slice(USED.length));
  }
}
