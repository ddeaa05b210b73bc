/** Runs in the page: keeps the workers, and the landings that they send. */
export function watchWorkers() {
  const watched = Object.assign(window, { workers: [], landings: [] });
  window.Worker = class extends Worker {
    constructor(url, options) {
      super(url, options);
      watched.workers.push(this);
      this.addEventListener("message", ({ data }) => {
        for (const step of data.value?.steps ?? []) {
          watched.landings.length = step.index;
          watched.landings.push(step);
        }
      });
    }
  };
}
