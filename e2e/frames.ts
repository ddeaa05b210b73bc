// The page's display frames, given by the test and not by the machine.

/** Runs in the page. */
function takeOverFrames() {
  let [waiting, time] = [[], 0];
  window.requestAnimationFrame = (callback) => waiting.push(callback);
  window.showFrame = (gap) => {
    const due = waiting;
    waiting = [];
    time += gap;
    for (const callback of due) callback(time);
  };
  // The next frame waits until the workers have answered, as they would on a machine with time to spare.
  const unanswered = new Set();
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      this.addEventListener("message", ({ data }) => unanswered.delete(data.id));
    }
    postMessage(message, transfer) {
      unanswered.add(message.id);
      super.postMessage(message, transfer);
    }
  };
  window.settle = async () => {
    do await new Promise((resume) => setTimeout(resume, 1));
    while (unanswered.size > 0);
  };
  window.drawCalls = 0;
  for (const name of ["drawArrays", "drawElements", "drawArraysInstanced", "drawElementsInstanced"]) {
    const draw = WebGL2RenderingContext.prototype[name];
    WebGL2RenderingContext.prototype[name] = function (...values) {
      window.drawCalls++;
      if (!window.skipsPainting) draw.apply(this, values);
    };
  }
}

/** Call before the page opens. Returns how to show `count` frames, `gap` ms apart. */
export async function driveFrames(page) {
  await page.addInitScript(takeOverFrames);
  return (count, gap) =>
    page.evaluate(
      async ([count, gap]) => {
        for (let frame = 0; frame < count; frame++) {
          showFrame(gap);
          await settle();
        }
      },
      [count, gap],
    );
}
