import { type ReactElement, type ReactNode, useId, useState } from "react";
import { Areas } from "./areas";
import { FileTree } from "./files/file-tree";
import { CommitGraph } from "./graph/commit-graph";
import { MessageList, UnreadPreview } from "./messages";
import { Tabs } from "./tabs";
import type { Session } from "./use-session";
import { useUnread } from "./use-unread";

const TABS = ["Commits", "Files", "Messages"] as const;
type Tab = (typeof TABS)[number];

/** `stalled` means that the terminal is not about to open. */
type Props = { attemptId: string | undefined; session: Session; stalled: boolean };

/** The right column: the graph, the files and, in an incident, the messages. */
export function SideColumn({ attemptId, session, stalled }: Props): ReactElement {
  const id = useId();
  const [tab, setTab] = useState<Tab>("Commits");
  const { view } = session;
  const messages = view?.messages;
  const unread = useUnread(attemptId, messages, tab === "Messages");
  const panel = (name: Tab, children: ReactNode): ReactElement => (
    <div role="tabpanel" aria-labelledby={id + name} hidden={tab !== name} className="flex min-h-0 flex-col lg:flex-1">
      {children}
    </div>
  );
  function showMessages(): void {
    setTab("Messages");
    document.getElementById(`${id}Messages`)?.focus();
  }

  return (
    <>
      <Tabs
        id={id}
        label="Beside the terminal"
        names={TABS.filter((name) => name !== "Messages" || messages)}
        chosen={tab}
        onChoose={setTab}
        badgeOf={(name) =>
          name === "Messages" &&
          unread.length > 0 && (
            <span className="min-w-4.5 rounded-full bg-accent px-1 text-[11px] leading-4.5 font-semibold text-on-accent">
              {unread.length}
              <span className="sr-only"> unread</span>
            </span>
          )
        }
      />
      {tab !== "Messages" && <UnreadPreview message={unread.at(-1)} onOpen={showMessages} />}
      {/* The graph stays mounted, so that it keeps its search and its open folds. */}
      {panel(
        "Commits",
        <>
          <CommitGraph
            graph={view?.graph}
            load={session.loadGraph}
            stalled={stalled}
            chosen={session.chosen}
            onChoose={session.choose}
          />
          {view && <Areas view={view} />}
        </>,
      )}
      {tab === "Files" && panel("Files", <FileTree attemptId={attemptId} session={session} />)}
      {tab === "Messages" && panel("Messages", <MessageList messages={messages ?? []} />)}
    </>
  );
}
