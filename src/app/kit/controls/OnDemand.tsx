import { Component, type ComponentType, lazy, type ReactNode, Suspense, useEffect, useMemo } from "react";
import { canRetry, isLoadFailure, loadFailureText } from "../../playground/loadFailure.ts";
import { usePlayground } from "../context.ts";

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
  /** Where the message of a failure goes: in the part's place, in a card there, or among the page's notices. */
  says?: "here" | "card" | "notice";
  /** A part that failed is asked for again when this changes. */
  asked?: unknown;
}

function Failure({ error, says, retry }: { error: Error; says: Props["says"]; retry(): void }) {
  const { notify, dismiss } = usePlayground().view;
  const text = isLoadFailure(error) ? loadFailureText(error) : `This part of Sea Legs failed: ${error.message}`;
  const action = useMemo(() => {
    if (isLoadFailure(error) && !canRetry(error)) return { name: "Reload", run: () => location.reload() };
    const run = () => {
      dismiss();
      retry();
    };
    return { name: "Try again", run };
  }, [error, retry, dismiss]);
  useEffect(() => {
    if (says === "notice") notify("error", text, action);
  }, [says, notify, text, action]);
  if (says === "notice") return null;
  return (
    <div role="alert" className={says === "card" ? "unloaded card left" : "unloaded"}>
      <p>{text}</p>
      <button type="button" onClick={action.run}>
        {action.name}
      </button>
    </div>
  );
}

/** Holds a part of the page that loads when it is first shown. If that fails it says so, and the rest of the page goes on. */
export class OnDemand extends Component<Props, { error: Error | null }> {
  override state = { error: null as Error | null };
  static getDerivedStateFromError = (error: Error) => ({ error });

  /** From here on, whatever shows the part asks for it afresh. */
  override componentDidCatch = forgetFailures;

  override componentDidUpdate({ asked }: Props, { error }: { error: Error | null }) {
    if (error && asked !== this.props.asked) this.retry();
  }

  private readonly retry = () => this.setState({ error: null });

  override render() {
    const { error } = this.state;
    return error ? (
      <Failure error={error} says={this.props.says} retry={this.retry} />
    ) : (
      <Suspense>{this.props.children}</Suspense>
    );
  }
}
