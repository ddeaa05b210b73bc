import { useView } from "../../kit/context.ts";
import { fixQuality, useQuality } from "./scene/quality/choice.ts";
import { LEVELS, QUALITIES } from "./scene/quality/levels.ts";

/** For the foot of a menu. */
export function QualityChoice() {
  const { fixed, inUse } = useQuality();
  const hasWebGL = useView((state) => state.hasWebGL);
  if (!hasWebGL) return null;
  return (
    <>
      <hr />
      <label>
        3D quality
        <select
          value={fixed ?? ""}
          onChange={({ target }) => fixQuality(QUALITIES.find((quality) => quality === target.value) ?? null)}
        >
          <option value="">Automatic{!fixed && inUse && `: ${LEVELS[inUse].title.toLowerCase()}`}</option>
          {QUALITIES.map((quality) => (
            <option key={quality} value={quality}>
              {LEVELS[quality].title}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}
