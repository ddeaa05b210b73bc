import { useCallback, useState } from "react";
import { useStore } from "../store.ts";
import { Scene } from "./Scene.tsx";
import { useResolution } from "./useResolution.ts";
import { Viewport } from "./Viewport.tsx";

/** After a context is lost, the graphics driver gets this long, ms, before a new one is asked for. */
const RETRY_DELAY = 1000;

const SCENE = <Scene />;

function hasWebGL(): boolean {
  const context = document.createElement("canvas").getContext("webgl2");
  context?.getExtension("WEBGL_lose_context")?.loseContext();
  return context !== null;
}

/** The 3D view. The run lives elsewhere, so a new canvas loses nothing. */
export function Stage() {
  const [attempt, setAttempt] = useState(() => ({ count: 0, possible: hasWebGL() }));
  const playing = useStore((state) => state.playing);
  const resolution = useResolution(playing && attempt.possible);
  const retry = useCallback(() => setAttempt(({ count }) => ({ count: count + 1, possible: hasWebGL() })), []);
  const onLost = useCallback(() => setTimeout(retry, RETRY_DELAY), [retry]);
  const onFailure = useCallback(() => setAttempt(({ count }) => ({ count, possible: false })), []);
  return (
    <div className="stage">
      {attempt.possible ? (
        <Viewport key={attempt.count} resolution={resolution} moving={playing} onLost={onLost} onFailure={onFailure}>
          {SCENE}
        </Viewport>
      ) : (
        <div className="message stage-message" role="status">
          <p>The 3D view needs WebGL 2, which this browser is not offering. The controls and plots still work.</p>
          <button type="button" onClick={retry}>
            Try again
          </button>
        </div>
      )}
    </div>
  );
}
