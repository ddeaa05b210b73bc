// The sentences in which a ship's sensors tell its motion. To read another, add an entry.

export interface Sentence {
  name: string;
  /** Its named groups are `roll`, `pitch` and `heave`, in degrees and metres, and `time` as hhmmss. */
  pattern: RegExp;
  /** Which way its heave counts, if it has one. Roll is port up, and pitch is bow up. */
  heave?: "up" | "down";
  /** Makers differ on that. */
  isDisputed?: boolean;
  /** Degrees and metres in one unit of its numbers. */
  scale?: number;
  /** It starts as such a sentence does, so it is damaged if the pattern fails. */
  start: RegExp;
}

const N = String.raw`[-+\d. ]*`;
const TIME = String.raw`(?<time>\d{6}(?:\.\d+)?)?`;

/** A last field of motion may be cut short, unless a comma or the checksum follows. */
const sentence = (name: string, start: string, fields: string, more: Partial<Sentence> = {}): Sentence => ({
  name,
  start: new RegExp(`^${start}`, "i"),
  pattern: new RegExp(`^${start}${fields.replaceAll(/<(roll|pitch|heave)>/g, `(?<$1>${N})`)}`, "i"),
  ...more,
});

/** Those that tell the most come first. */
export const SENTENCES: Sentence[] = [
  // PASHR,ATT and PASHR,POS are other sentences.
  sentence("PASHR", "PASHR,(?![A-Z])", `${TIME},[\\d.]*,T?,<roll>,<pitch>,<heave>,`, { heave: "up", isDisputed: true }),
  sentence("PSXN,23", "PSXN,23,", `<roll>,<pitch>,${N},<heave>(,|$)`, { heave: "down" }),
  sentence("PSIMSNS", "PSIMSNS,", `${TIME},[^,]*,[^,]*,[^,]*,<roll>,<pitch>,<heave>,`, {
    heave: "down",
    isDisputed: true,
  }),
  {
    name: "TSS1",
    start: /^:[\dA-F]{6}/i,
    pattern: /^:[\dA-F]{6} (?<heave>[ +-]\d{4})[A-Z?](?<roll>[ +-]\d{4}) (?<pitch>[ +-]\d{4})/i,
    heave: "up",
    scale: 0.01,
  },
  sentence("PRDID", "PRDID,", "<pitch>,<roll>,"),
  sentence("PFEC,GPatt", "PFEC,GPatt,", `${N},<pitch>,<roll>(,|$)`),
  // A list of any transducers, four fields each.
  sentence(
    "XDR",
    "\\w\\wXDR(?=.*,D,(?:PI?TCH|ROLL|HEEL))",
    "(?=.*,A,<pitch>,D,PI?TCH|)(?=.*,A,<roll>,D,(?:ROLL|HEEL)|)",
  ),
];
