import { Component, type ReactNode, Suspense } from "react";

/** Holds a part of the page that loads when it is first shown. If that fails, the rest of the page goes on. */
export class OnDemand extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  override render() {
    if (!this.state.failed) return <Suspense>{this.props.children}</Suspense>;
    return (
      <p role="alert" className="problem">
        This part of the page did not load. Check the connection and reload; the address keeps your run.
      </p>
    );
  }
}
