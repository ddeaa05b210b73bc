/** Tells all that draws the walk when there is something new to draw. */
export class Pictures {
  isStale = true;
  private readonly listeners = new Set<() => void>();
  private readonly painters = new Set<() => void>();

  /** Asks for one more picture, though the playhead has not moved. */
  readonly redraw = (): void => {
    this.isStale = true;
  };

  /** Returns how to stop. One that may set every core to painting goes `last`, or the others would wait for one. */
  readonly watch = (listener: () => void, last = false): (() => void) => {
    const group = last ? this.painters : this.listeners;
    group.add(listener);
    this.redraw();
    return () => void group.delete(listener);
  };

  show(): void {
    for (const group of [this.listeners, this.painters])
      for (const listener of [...group]) if (group.has(listener)) listener();
  }
}
