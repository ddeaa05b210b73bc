import { Component, type ComponentType, lazy, type ReactNode, Suspense } from "react";
import { canRetry, isLoadFailure, loadFailureText } from "../../playground/loadFailure.ts";

/** Each puts a part that failed back to how it was before it was asked for. */
const failed = new Set<() => void>();

function forgetFailures(): void {
  for (const renew of failed) renew();
  failed.clear();
}

/** React's `lazy`, which by itself would remember a failure for good. Show it inside an `OnDemand`. */
export function lazyPart<Props extends object>(load: () => Promise<{ default: ComponentType<Props> }>) {
  const make = () =>
    lazy(() =>
      load().catch((error) => {
        failed.add(() => {
          Part = make();
        });
        throw error;
      }),
    ) as ComponentType<Props>;
  let Part = make();
  return (props: Props) => <Part {...props} />;
}

interface Props {
  children: ReactNode;
  /** Puts the message of a failure where the part would have been. */
  frame?(message: ReactNode, retry: () => void): ReactNode;
}

/** Holds a part of the page that loads when it is first shown. If that fails it says so, and the rest of the page goes on. */
export class OnDemand extends Component<Props, { error: Error | null }> {
  override state = { error: null as Error | null };
  static getDerivedStateFromError = (error: Error) => ({ error });

  /** From here on, whatever shows the part asks for it afresh. */
  override componentDidCatch = forgetFailures;

  private readonly retry = () => this.setState({ error: null });

  override render() {
    const { error } = this.state;
    const { children, frame = (message) => message } = this.props;
    if (!error) return <Suspense>{children}</Suspense>;
    const needsReload = isLoadFailure(error) && !canRetry(error);
    return frame(
      <div role="alert" className="unloaded">
        <p>{isLoadFailure(error) ? loadFailureText(error) : `This part of Sea Legs failed: ${error.message}`}</p>
        <button type="button" onClick={() => (needsReload ? location.reload() : this.retry())}>
          {needsReload ? "Reload" : "Try again"}
        </button>
      </div>,
      this.retry,
    );
  }
}
