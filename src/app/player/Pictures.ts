/** Tells all that draws the walk when there is something new to draw. */
export class Pictures {
  isStale = true;
  private listeners: (() => void)[] = [];

  /** Asks for one more picture, though the playhead has not moved. */
  readonly redraw = (): void => {
    this.isStale = true;
  };

  /** Returns how to stop. One that goes `first` can have its painting done while the others draw. */
  readonly watch = (listener: () => void, first = false): (() => void) => {
    this.listeners = first ? [listener, ...this.listeners] : [...this.listeners, listener];
    this.redraw();
    return () => {
      this.listeners = this.listeners.filter((each) => each !== listener);
    };
  };

  show(): void {
    for (const listener of this.listeners) if (this.listeners.includes(listener)) listener();
  }
}
