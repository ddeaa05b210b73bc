import { lazy, Suspense, useCallback, useEffect, useMemo, useState } from "react";
import { usePlayground, useView } from "../../kit/context.ts";
import { lazyPart, OnDemand } from "../../kit/controls/OnDemand.tsx";
import { Opening } from "./Opening.tsx";
import { Governor } from "./scene/quality/Governor.ts";
import { isSoftware } from "./scene/quality/levels.ts";
import type { ViewportProps } from "./scene/Viewport.tsx";

const Diagram = lazyPart(() => import("./diagram/Diagram.tsx"));
const Viewport = lazy(() => import("./scene/Viewport.tsx").catch(() => ({ default: Unloaded })));

function Unloaded({ onFailure }: ViewportProps) {
  useEffect(onFailure, [onFailure]);
  return <div />;
}

/** After a context is lost, the graphics driver gets this long, ms, before a new one is asked for. */
const RETRY_DELAY = 1000;

/** What WebGL 2 would draw with here, or null if the browser does not offer it. */
function findRenderer(): { name: string } | null {
  const context = document.createElement("canvas").getContext("webgl2");
  if (!context) return null;
  const unmasked = context.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL;
  const name = String(context.getParameter(unmasked ?? context.RENDERER));
  context.getExtension("WEBGL_lose_context")?.loseContext();
  return { name };
}

/** The 3D scene or the diagram. The run lives elsewhere, so a new canvas loses nothing. */
export function Stage() {
  const [renderer, setRenderer] = useState(findRenderer);
  const { view, player } = usePlayground();
  const [isShown, setShown] = useState(false);
  const onShown = useCallback(() => setShown(true), []);
  // Until the walk is under way, the 3D view would only take the connection from it.
  const [hasBegun, setBegun] = useState(false);
  useEffect(() => (hasBegun ? undefined : player.pictures.watch(() => setBegun(true))), [player, hasBegun]);
  const [losses, setLosses] = useState(0);
  const wantsDiagram = useView((state) => state.diagram);
  const governor = useMemo(() => renderer && new Governor(isSoftware(renderer.name)), [renderer]);
  const onLost = useCallback(() => {
    setTimeout(() => {
      setRenderer(findRenderer());
      setLosses((count) => count + 1);
    }, RETRY_DELAY);
  }, []);
  const onFailure = useCallback(() => setRenderer(null), []);
  useEffect(() => view.noteWebGL(renderer !== null), [renderer, view]);
  const showsScene = governor !== null && !wantsDiagram;
  return (
    <div className="stage" data-card={!showsScene || governor.software ? "" : undefined}>
      {showsScene ? (
        <>
          <Suspense>{hasBegun && <Viewport key={losses} {...{ governor, onShown, onLost, onFailure }} />}</Suspense>
          <Opening isReady={isShown} />
        </>
      ) : (
        <OnDemand>
          <Diagram />
        </OnDemand>
      )}
    </div>
  );
}
