import { useEffect, useState } from "react";
import { median } from "../../math/scalars.ts";

/** Display frames that take longer than this, ms, are worth trading sharpness for. */
const SLOW_FRAME = 45;
const FRAMES_JUDGED = 7;
/** As a share of the full resolution. */
const COARSEST = 0.5;
const FINEST = 2;

/** Pixels per CSS pixel for the 3D view: fewer while it plays on a device that cannot keep up, and all of them at rest. */
export function useResolution(playing: boolean): number {
  const full = Math.min(devicePixelRatio, FINEST);
  const [share, setShare] = useState(1);
  useEffect(() => {
    if (!playing || share <= COARSEST) return;
    let gaps: number[] = [];
    let last = performance.now();
    let request = requestAnimationFrame(function judge(time) {
      request = requestAnimationFrame(judge);
      gaps.push(time - last);
      last = time;
      if (gaps.length < FRAMES_JUDGED) return;
      const gap = median(gaps);
      if (gap > SLOW_FRAME) setShare(share * Math.min(0.8, Math.sqrt(SLOW_FRAME / gap)));
      gaps = [];
    });
    return () => cancelAnimationFrame(request);
  }, [playing, share]);
  return playing ? Math.max(COARSEST, share) * full : full;
}
