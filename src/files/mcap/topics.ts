// An MCAP file's topics, each as a table. Each frame of a topic of transforms counts as a topic of its own,
// with its pose in the world.

import { InputError, quote } from "../../scenario/errors.ts";
import { counted } from "../../scenario/numbers.ts";
import type { Contents, OnShare, Part, Source } from "../contents.ts";
import { TABLE_LIMITS } from "../tables/limits.ts";
import { Tally } from "../tables/Tally.ts";
import type { Table } from "../tables/table.ts";
import { framesIn } from "./fields.ts";
import { type Channel, McapFile } from "./McapFile.ts";
import { rosDecoder } from "./ros.ts";
import { Topic } from "./Topic.ts";
import type { Links } from "./transforms.ts";
import { chainOf, composedChain, likelyFrames } from "./transforms.ts";

type Decoder = (data: Uint8Array) => unknown;

/** A topic is known by its first message, but frames may take turns, and only time tells which of them move. */
const SAMPLED_TRANSFORMS = 300;
const MOST_PARTS = 2000;
const LONGEST_DEFINITION = 200_000;
const CUT_OFF = "The file is cut off before its index, and was read as far as it goes.";

const text = new TextDecoder();

function decoderFor(file: McapFile, { messageEncoding, schemaId }: Channel): Decoder {
  const schema = file.schemas.get(schemaId);
  if (messageEncoding === "json") return (data) => JSON.parse(text.decode(data));
  const expected = { cdr: "ros2msg", ros1: "ros1msg" }[messageEncoding];
  if (!expected || schema?.encoding !== expected || schema.data.length > LONGEST_DEFINITION) {
    throw new Error(
      `its encoding, ${quote(schema?.encoding || messageEncoding)}, is not ROS or JSON with a definition`,
    );
  }
  return rosDecoder(text.decode(schema.data), messageEncoding === "cdr");
}

/** Hands on each part of a message, under that part's name. */
function splitter(file: McapFile) {
  const decoders = new Map<number, Decoder>();
  return (id: number, data: Uint8Array): { parts: [string, unknown][]; areFrames: boolean } => {
    const channel = file.channels.get(id) as Channel;
    if (!decoders.has(id)) decoders.set(id, decoderFor(file, channel));
    const message = (decoders.get(id) as Decoder)(data);
    const frames = framesIn(message);
    return {
      parts: frames?.map(([frame, transform]) => [`${channel.topic}/${frame}`, transform]) ?? [
        [channel.topic, message],
      ],
      areFrames: frames !== null,
    };
  };
}

const schemaNameOf = (file: McapFile, id: number) => file.schemas.get(file.channels.get(id)?.schemaId ?? 0)?.name ?? "";

async function survey(file: McapFile, name: string, onShare?: OnShare) {
  const split = splitter(file);
  const found = new Map<string, { topic: Topic; channel: string; id: number; isFrame: boolean }>();
  const [left, problems] = [new Map<number, number>(), new Map<number, string>()];
  const take = (id: number, logTime: number, data: Uint8Array) => {
    try {
      const { parts, areFrames } = split(id, data);
      left.set(id, (left.get(id) ?? (areFrames ? SAMPLED_TRANSFORMS : 1)) - 1);
      for (const [part, message] of parts) {
        const channel = (file.channels.get(id) as Channel).topic;
        if (!found.has(part) && found.size < MOST_PARTS) {
          found.set(part, { topic: new Topic(part, schemaNameOf(file, id)), channel, id, isFrame: areFrames });
        }
        found.get(part)?.topic.add(message, logTime);
      }
    } catch (error) {
      left.set(id, 0);
      problems.set(id, (error as Error).message.split("\n")[0].slice(0, 100));
    }
  };
  await file.walk({ wants: (id) => left.get(id) !== 0, take }, onShare);
  const aboutOf = (id: number) =>
    [
      quote(schemaNameOf(file, id)).slice(1, -1),
      file.counts.has(id) && counted(file.counts.get(id) as number, "message"),
    ]
      .filter(Boolean)
      .join(", ");
  const read = new Set([...found.values()].map(({ channel }) => channel));
  const links: Links = new Map(
    [...found].flatMap(([part, { topic, isFrame }]) => (isFrame ? [[part, topic.table(name, [])]] : [])),
  );
  const likely = likelyFrames(links);
  const parts: Part[] = [
    ...[...found].map(([part, { topic, id, isFrame }]) => ({
      name: part,
      about: aboutOf(id),
      sample: isFrame
        ? composedChain(chainOf(links, part).map((link) => links.get(link) as Table))
        : topic.table(name, []),
      isIdle: isFrame ? !likely.has(part) : file.counts.get(id) === 1,
      isFrame,
    })),
    ...[...file.channels]
      .filter(([, { topic }]) => !read.has(topic))
      .map(([id, { topic }]) => ({
        name: topic,
        about: `${aboutOf(id)} (${problems.get(id) ?? "empty"})`,
        sample: null,
      })),
  ];
  return { parts, found, links };
}

export async function openMcap(source: Source, onSurveyed?: OnShare): Promise<Contents> {
  const { name } = source;
  const file = await McapFile.open(source);
  const { parts, found, links } = await survey(file, name, onSurveyed);
  if (parts.length === 0)
    throw new InputError(`${name} ${file.isCutOff ? "is cut off before its first topic" : "has no topics"}`);

  const read: Contents["read"] = async (names, onShare, wanted) => {
    const split = splitter(file);
    const chains = names.map((part) => (links.has(part) ? chainOf(links, part) : [part]));
    const topics = new Map(
      chains.flat().map((part) => [part, new Topic(part, found.get(part)?.topic.schemaName ?? "", wanted)]),
    );
    const channels = new Set(chains.flat().map((part) => found.get(part)?.channel));
    const damaged = new Tally("message");
    let [count, cells] = [0, 0];
    const take = (id: number, logTime: number, data: Uint8Array) => {
      count++;
      try {
        for (const [part, message] of split(id, data).parts) {
          const topic = topics.get(part);
          if (!topic) continue;
          cells -= topic.cells;
          topic.add(message, logTime);
          cells += topic.cells;
        }
      } catch (error) {
        if (error instanceof InputError) throw error;
        damaged.add(count);
      }
      if (cells > TABLE_LIMITS.cells) {
        throw new InputError(
          `its topics in use pass the limit of ${TABLE_LIMITS.cells / 1e6} million values. Cut a part out with: mcap filter`,
        );
      }
    };
    await file.walk({ wants: (id) => channels.has(file.channels.get(id)?.topic), take }, onShare);
    const notes = [
      ...(file.isCutOff ? [CUT_OFF] : []),
      ...damaged.note("message", (some) => `Skipped ${some} that could not be decoded`),
    ];
    const { isCutOff, scenario } = file;
    const tableOf = (part: string) => (topics.get(part) as Topic).table(name, notes);
    return chains.map((chain) => ({ ...composedChain(chain.map(tableOf)), isCutOff, scenario }));
  };
  return { name, parts, read };
}
