// Runs in the page before its own scripts, and counts what they do.
const probe = { frames: new Map(), drawCalls: 0, commits: 0, paints: true };
window.probe = probe;

probe.look = async () => ({
  wall: await new Promise(requestAnimationFrame),
  time: Number.parseFloat(document.querySelector(".clock")?.textContent),
});

const request = window.requestAnimationFrame;
window.requestAnimationFrame = (callback) =>
  request((time) => {
    const frame = probe.frames.get(time) ?? { script: 0, drawCalls: 0 };
    const start = performance.now();
    probe.drawCalls = 0;
    callback(time);
    frame.script += performance.now() - start;
    frame.drawCalls += probe.drawCalls;
    probe.frames.set(time, frame);
  });

for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"]) {
  const draw = WebGL2RenderingContext.prototype[name];
  WebGL2RenderingContext.prototype[name] = function (...values) {
    probe.drawCalls++;
    if (probe.paints) draw.apply(this, values);
  };
}

// Both of React's renderers, for the DOM and for three, report each commit here.
window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  supportsFiber: true,
  inject: () => 1,
  onCommitFiberRoot: () => probe.commits++,
};
