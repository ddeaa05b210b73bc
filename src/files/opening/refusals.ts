// Formats that are not read, each with the way to one that is.
import { InputError } from "../../scenario/errors.ts";
import { decodeText } from "../text.ts";

interface Refusal {
  /** Matches the file's first bytes, each as one character. */
  start?: RegExp;
  extension?: RegExp;
  format: string;
  advice: string;
}

const SAVE_AS_CSV = "Save the sheet as CSV";
export const SPREADSHEET = { format: "a spreadsheet (.xlsx or .ods)", advice: SAVE_AS_CSV };

const REFUSALS: Refusal[] = [
  {
    start: /^#ROSBAG/,
    extension: /\.bag$/i,
    format: "a ROS 1 .bag",
    advice: "Convert it with: mcap convert in.bag out.mcap",
  },
  {
    start: /^SQLite format 3/,
    extension: /\.db3$/i,
    format: "an SQLite database, such as a ROS 2 .db3 bag",
    advice: "Convert it with: mcap convert in.db3 out.mcap",
  },
  {
    start: /^MATLAB \d/,
    extension: /\.mat$/i,
    format: "a MATLAB .mat file",
    advice: "Save it as CSV with writetable or writematrix",
  },
  { extension: /\.(xls[xmb]|ods)$/i, ...SPREADSHEET },
  { start: /^\xd0\xcf.\xe0/s, format: "an old Office file, such as .xls", advice: SAVE_AS_CSV },
  {
    start: /^(\x89HDF|CDF[^ -~])/,
    format: "an HDF5 or NetCDF file",
    advice: "Save it as CSV, for example with xarray's to_dataframe().to_csv()",
  },
  { start: /^PAR1[^ -~]/, format: "a Parquet file", advice: "Save it as CSV, for example with pandas" },
  {
    start: /^\x80[^ -~][\x95}\](]/,
    extension: /\.(pkl|pickle)$/i,
    format: "a Python pickle",
    advice: "Save its arrays with numpy.savez",
  },
  { start: /^ULog[^ -~]/, format: "a PX4 .ulg log", advice: "Convert it with ulog2csv" },
  {
    start: /^(\xef\xbb\xbf)?FMT, ?\d+, ?\d+, ?FMT|^\xa3\x95\x80/,
    format: "an ArduPilot log",
    advice: "Take its attitude out with: mavlogdump.py --format csv --types ATT",
  },
  { extension: /\.c3d$/i, format: "a C3D file", advice: "Export its trajectories as CSV" },
  {
    start: /^([^ -~]\x8b|\x28\xb5\x2f\xfd|BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!)/s,
    format: "compressed",
    advice: "Unpack it first",
  },
  { start: /^(%PDF|\x89PNG|\xff\xd8\xff)/, format: "a picture or a PDF", advice: "Give the numbers as CSV" },
  {
    start: /NPTS\s*=\s*\d+\s*,?\s*DT\s*=|^PEER /,
    format: "a PEER earthquake record (.AT2)",
    advice: 'Save its values in one column under the header "surge (g)", and give 1 / DT as the rate',
  },
  { start: /^(\xef\xbb\xbf)?\s*(\{\s*"|\[\s*[{[])/, format: "JSON", advice: "Export the measurements as CSV or MCAP" },
];

export const refusal = (name: string, { format, advice }: Omit<Refusal, "start">): InputError =>
  new InputError(`${name} is ${format}, which Sea Legs does not read as measurements. ${advice}`);

/** Text has next to no control characters, and numbers are written in ASCII. */
function isText(head: Uint8Array): boolean {
  // The last character may be cut in two, and a card that lost power leaves zeros at the end.
  const text = decodeText(head.subarray(0, head.length & ~1)).replace(/\0+$/, "");
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return count(/(?![\t\n\r\f])\p{Cc}/gu) <= text.length / 50 && count(/[ -~]/g) >= text.length / 4 && text !== "";
}

/** `head` is the file's first bytes. An extension counts only for a file that is not text. */
export function checkFormat(name: string, head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, 512));
  const isBinary = head.some((byte) => byte === 0 || byte > 32) && !isText(head);
  const known =
    REFUSALS.find((one) => one.start?.test(start)) ?? REFUSALS.find((one) => isBinary && one.extension?.test(name));
  if (known) throw refusal(name, known);
  if (isBinary && !start.startsWith("PK")) {
    throw new InputError(`${name} is not text, and is neither an MCAP file nor a zip. Export its values as CSV`);
  }
}
