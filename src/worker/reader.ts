// A worker that reads one file of measurements, so that the page stays alive however long it is.

import { expose, transfer } from "comlink";
import type { OnShare, Part } from "../files/contents.ts";
import { sourceOfFile } from "../files/contents.ts";
import { chooseParts, type Use } from "../files/opening/choosing.ts";
import { openSeveral } from "../files/opening/open.ts";
import { Question } from "../files/tables/corrections.ts";
import type { Table } from "../files/tables/table.ts";
import { asLogOf, looksLikeLog } from "../logs/use.ts";
import { AS_DECK } from "../recordings/use.ts";
import type { Description } from "../robots/biped/description.ts";
import { robotOf, takeDescriptions } from "../robots/roster.ts";
import type { Biped } from "../scenario/bipedSchema.ts";
import type { GivenFile } from "./givenFiles.ts";

export interface Opened {
  name: string;
  parts: Part[];
  /** Of the parts that were read, by their names. */
  tables: Record<string, Table>;
}

/** One file, or several that go together. */
export interface GivenData {
  name: string;
  files: GivenFile[];
}

const contentsOf = ({ name, files }: GivenData, onShare: OnShare) =>
  openSeveral(name, new Map(files.map(({ path, file }) => [path, sourceOfFile(file)])), onShare);

/** Where it is open which part to use, this many are read for a preview. */
const MOST_PREVIEWS = 4;

function likelyParts(listing: Omit<Opened, "tables">, use: Use): string[] {
  try {
    return chooseParts(listing, use);
  } catch (error) {
    if (!(error instanceof Question)) throw error;
    return error.answers.slice(0, MOST_PREVIEWS).flatMap(({ corrections }) => corrections.parts ?? []);
  }
}

/** The parts that are named, or else those that are likely to be used. */
async function read(
  given: GivenData,
  names: string[] | null,
  onShare: OnShare,
  { biped, robots }: { biped: Biped | null; robots: Description[] },
): Promise<Opened> {
  await takeDescriptions(robots);
  const robot = robotOf({ biped });
  const contents = await contentsOf(given, onShare);
  const { name, parts } = contents;
  const isLog = parts.some(({ sample }) => sample && looksLikeLog(sample, robot));
  const wanted = [...new Set(names ?? likelyParts(contents, isLog ? asLogOf(robot) : AS_DECK))];
  const tables = await contents.read(wanted, onShare);
  const buffers = new Set(tables.flatMap(({ columns }) => columns.map(({ values }) => values.buffer)));
  return transfer({ name, parts, tables: Object.fromEntries(wanted.map((part, i) => [part, tables[i]])) }, [
    ...buffers,
  ]);
}

export type Read = typeof read;

expose(read);
