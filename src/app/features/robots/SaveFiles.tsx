import { useEffect, useState } from "react";
import type { Biped } from "../../../scenario/bipedSchema.ts";
import { download } from "../../browser/download.ts";
import { usePlayground } from "../../kit/context.ts";

/** A link only names its robot, so whoever is sent one needs these too. */
export function SaveFiles({ biped }: { biped: Biped }) {
  const { robots, view } = usePlayground();
  const [files, setFiles] = useState<Map<string, Uint8Array>>();
  useEffect(() => {
    let isCurrent = true;
    setFiles(undefined);
    robots.filesOf(biped).then((found) => isCurrent && setFiles(found));
    return () => {
      isCurrent = false;
    };
  }, [robots, biped]);
  if (!files) return null;
  const save = async () => {
    const { zipOf } = await import("../../../files/zipExport.ts");
    download(biped.name, "zip", await zipOf(files));
  };
  return (
    <button type="button" onClick={() => save().catch(view.report)}>
      Save its files
    </button>
  );
}
