import { counted } from "../../scenario/numbers.ts";

/** Counts one kind of flaw, for a note that says how often and where. */
export class Tally {
  count = 0;
  private first = 0;

  /** `rowName` is what the file's rows are called. */
  constructor(private readonly rowName = "line") {}

  add(line: number): void {
    if (this.count++ === 0) this.first = line;
  }

  /** `say` is given the count with its noun, as in "3 rows". There is no note if nothing was counted. */
  note(noun: string, say: (counted: string) => string): string[] {
    if (this.count === 0) return [];
    return [
      `${say(counted(this.count, noun))} (${this.count > 1 ? "the first " : ""}at ${this.rowName} ${this.first}).`,
    ];
  }
}
