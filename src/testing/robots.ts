import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { EXAMPLE } from "../robotFiles/example.ts";
import { folderWith } from "../robotFiles/folder.ts";
import { enrolFrom } from "../robotFiles/given.ts";
import { loadModel } from "../robotFiles/load.ts";
import { robotOf } from "../robots/roster.ts";

export const SKIPPER = fileURLToPath(EXAMPLE.url);
export const SKIPPER_TEXT = readFileSync(SKIPPER, "utf8");

const UNITREE = process.env.SEALEGS_UNITREE ?? fileURLToPath(new URL("../../../shared/robots", import.meta.url));

/** As their maker publishes them. They are not ours to ship. */
export const MAKERS = {
  "H1, MJCF": `${UNITREE}/h1/scene.xml`,
  "H1, URDF": `${UNITREE}/h1/urdf/h1.urdf`,
  "G1, MJCF": `${UNITREE}/g1/g1_29dof_rev_1_0.xml`,
  "G1, URDF": `${UNITREE}/g1/g1_29dof_rev_1_0.urdf`,
};
export const hasMakers = Object.values(MAKERS).every((path) => existsSync(path));

export const loadText = (text: string, others = {}) =>
  loadModel(
    folderWith(
      Object.entries({ "robot.xml": text, ...others }).map(([path, content]) => {
        const bytes = new Uint8Array(Buffer.from(content));
        return { path, size: bytes.length, unpack: async () => bytes };
      }),
    ),
    "robot.xml",
  );

/** From a path, or from files by their names. */
export async function bipedFrom(given: string | Record<string, string | Uint8Array>, corrections = {}) {
  const { name, id } = await enrolFrom(typeof given === "string" ? given : { files: given });
  const biped = { name, id, ...corrections };
  return { biped, robot: robotOf({ biped }) };
}
