import { type CSSProperties, type ReactElement, type ReactNode, useEffect } from "react";
import { allowScriptedStyles } from "@/app/_ui/style-nonce";
import { DiffPanel } from "./diff-panel";
import { EditorPanel } from "./editor/editor-panel";
import { ErrorExplanation } from "./error-explanation";
import { FilePanel } from "./files/file-panel";
import { ColumnResizer, useGraphWidth } from "./graph/column-resizer";
import { MessageAnnouncer } from "./messages";
import { Rewind } from "./rewind";
import { SideColumn } from "./side-column";
import { TerminalPane } from "./terminal-pane";
import type { AttemptStarter } from "./use-begin";
import type { Session } from "./use-session";

type Props = {
  attemptId: string | undefined;
  session: Session;
  starter?: AttemptStarter;
  tools?: ReactNode;
  footer: ReactNode;
  children: ReactNode;
};

/**
 * The three-column layout. `children` fill the left column and `footer` goes at its bottom (on a phone, below the
 * terminal). `tools` go on the terminal's bar.
 */
export function Bench({ attemptId, session, starter, tools, footer, children }: Props): ReactElement {
  const { editor, chosen, opened, view, status } = session;
  const stalled = status === "queued" || status === "stopped" || Boolean(starter?.error);
  const [graphWidth, setGraphWidth] = useGraphWidth();
  useEffect(allowScriptedStyles, []);
  return (
    <div
      data-fills-window
      style={graphWidth ? ({ "--chosen-graph": `${graphWidth}px` } as CSSProperties) : undefined}
      className="bench grid min-h-0 flex-1 content-start bg-panel lg:grid-rows-1"
    >
      <div className="flex min-h-0 flex-col max-lg:contents lg:border-r">
        {children}
        <ErrorExplanation session={session} />
        {footer && <div className="order-1 border-y p-3 lg:border-b-0">{footer}</div>}
      </div>
      {/* This column comes before the terminal in the DOM. The terminal captures Tab, so the keyboard cannot reach
          anything after it. */}
      <div className="relative order-last flex min-h-0 flex-col lg:border-l lg:in-[.bench:has([data-wide])]:hidden">
        <ColumnResizer onResize={setGraphWidth} />
        <SideColumn attemptId={attemptId} session={session} stalled={stalled} />
      </div>
      <div className="relative flex min-h-0 flex-col">
        <MessageAnnouncer messages={view?.messages} />
        {editor && attemptId && (
          <EditorPanel key={editor.file.id} attemptId={attemptId} {...editor} session={session} />
        )}
        {!editor && chosen && <DiffPanel id={chosen} diff={session.diff} onClose={() => session.choose(undefined)} />}
        {!editor && opened && attemptId && <FilePanel attemptId={attemptId} opened={opened} session={session} />}
        <TerminalPane session={session} starter={starter}>
          {attemptId && <Rewind attemptId={attemptId} session={session} />}
          {tools}
        </TerminalPane>
      </div>
    </div>
  );
}
