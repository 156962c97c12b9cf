import { Check, TriangleAlert } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { Spinner } from "@/app/_ui/feedback";
import { OperationBanner } from "./operation-banner";
import type { AttemptStarter } from "./use-begin";
import type { Session } from "./use-session";

function Status({ status, save }: Session): ReactElement {
  if (status === "connecting")
    return (
      <>
        <Spinner /> Opening…
      </>
    );
  if (status === "queued")
    return (
      <>
        <Spinner /> Waiting…
      </>
    );
  if (status === "reconnecting")
    return (
      <>
        <Spinner /> Reconnecting…
      </>
    );
  if (status === "stopped") return <>Stopped</>;
  if (save.state === "failed")
    return (
      <>
        <TriangleAlert size={13} aria-hidden /> Not saved
      </>
    );
  return save.state === "saved" ? (
    <>
      <Check size={13} aria-hidden /> Saved
    </>
  ) : (
    <>Saves at the next prompt</>
  );
}

function Banner({
  children,
  action,
  onAction,
}: {
  children: ReactNode;
  action?: string;
  onAction?: () => void;
}): ReactElement {
  return (
    <div role="alert" className="card flex items-center gap-3 px-3 py-2 text-ink shadow-lg">
      <TriangleAlert size={16} className="shrink-0 text-warn" aria-hidden />
      <p className="flex-1">{children}</p>
      {action && (
        <button type="button" className="button small" onClick={onAction}>
          {action}
        </button>
      )}
    </div>
  );
}

/** `children` are the buttons on its bar. */
export function TerminalPane({
  session,
  starter,
  children,
}: {
  session: Session;
  starter?: AttemptStarter;
  children: ReactNode;
}): ReactElement {
  const { status, save, message } = session;
  return (
    <section aria-label="Terminal" className="relative flex min-h-0 flex-col bg-terminal max-lg:h-[28rem] lg:flex-1">
      <div className="flex h-9 shrink-0 items-center gap-1 border-b border-white/10 pr-1.5 pl-3 text-xs text-white/65">
        <span data-testid="session-status" className="flex shrink-0 items-center gap-1.5">
          <Status {...session} />
        </span>
        <span className="min-w-0 flex-1 truncate px-3 text-right max-sm:invisible">
          <span className="max-xl:hidden">
            <span translate="no" className="font-mono">
              edit FILE
            </span>{" "}
            opens a file ·{" "}
          </span>
          Shift+Tab leaves
        </span>
        {children}
      </div>
      <OperationBanner view={session.view} />
      <div className="absolute inset-x-3 top-12 z-20 grid gap-2">
        {starter?.building && (
          <p role="status" className="card flex items-center gap-3 px-3 py-2 text-ink shadow-lg">
            <Spinner /> Building another variant. This can take a few seconds.
          </p>
        )}
        {starter?.error && !starter.pending && (
          <Banner action="Try again" onAction={() => starter.begin()}>
            {starter.error}
          </Banner>
        )}
        {status === "stopped" && !starter?.pending && (
          <Banner
            action={session.elsewhere ? "Continue here" : "Reopen the terminal"}
            onAction={() => session.reopen()}
          >
            {message}
          </Banner>
        )}
        {status === "queued" && (
          <Banner>
            Every terminal is in use. You are {session.position === 1 ? "next" : `number ${session.position}`} in the
            queue, and yours will open by itself. Keep this page open to keep your place.
          </Banner>
        )}
        {status === "reconnecting" && (
          <Banner>
            {session.obstacle ?? "The connection was lost."} Your last snapshot is kept, and the terminal will come back
            by itself.
          </Banner>
        )}
        {status === "live" && message && (
          <Banner action="Dismiss" onAction={session.dismiss}>
            {message}
          </Banner>
        )}
        {status === "live" && save.state === "failed" && <Banner>{save.message}</Banner>}
      </div>
      {/* The terminal comes last, because it captures Tab. */}
      <div className={`min-h-0 flex-1 py-2 pl-3 transition-opacity ${status === "live" ? "" : "opacity-60"}`}>
        <div ref={session.element} translate="no" className="h-full overflow-hidden" />
      </div>
    </section>
  );
}
