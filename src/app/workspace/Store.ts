import { createStore, type StoreApi } from "zustand/vanilla";

/** State that anyone may read and watch, and that only its owner's own methods can change. */
export class Store<State> {
  readonly getState: StoreApi<State>["getState"];
  readonly getInitialState: StoreApi<State>["getInitialState"];
  readonly subscribe: StoreApi<State>["subscribe"];
  protected readonly set: (changed: Partial<State>) => void;

  constructor(first: State) {
    const store = createStore(() => first);
    this.getState = store.getState;
    this.getInitialState = store.getInitialState;
    this.subscribe = store.subscribe;
    this.set = store.setState;
  }
}
