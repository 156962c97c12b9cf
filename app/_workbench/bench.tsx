import { type ReactElement, type ReactNode, useEffect } from "react";
import { allowScriptedStyles } from "@/app/_ui/style-nonce";
import { Areas } from "./areas";
import { DiffPanel } from "./diff-panel";
import { EditorPanel } from "./editor/editor-panel";
import { CommitGraph } from "./graph/commit-graph";
import { Rewind } from "./rewind";
import { TerminalPane } from "./terminal-pane";
import type { Beginning } from "./use-begin";
import type { Session } from "./use-session";

type Props = {
  attemptId: string | undefined;
  session: Session;
  beginning?: Beginning;
  tools?: ReactNode;
  children: ReactNode;
};

/** The three columns. `children` fill the left one, and `tools` go on the terminal's bar. */
export function Bench({ attemptId, session, beginning, tools, children }: Props): ReactElement {
  const { editor, chosen, view } = session;
  useEffect(allowScriptedStyles, []);
  return (
    <div
      data-fills-window
      className="grid min-h-0 flex-1 grid-cols-1 lg:grid-cols-[minmax(19rem,1fr)_minmax(0,2.15fr)_minmax(17rem,1fr)] lg:grid-rows-1"
    >
      <div className="flex min-h-0 flex-col bg-panel lg:border-r">{children}</div>
      <div className="flex min-h-0 flex-col">
        {editor && attemptId && (
          <EditorPanel key={editor.file.id} attemptId={attemptId} {...editor} session={session} />
        )}
        {!editor && chosen && <DiffPanel id={chosen} diff={session.diff} onClose={() => session.choose(undefined)} />}
        <TerminalPane session={session} beginning={beginning}>
          {attemptId && <Rewind attemptId={attemptId} session={session} />}
          {tools}
        </TerminalPane>
      </div>
      <div className="flex min-h-0 flex-col bg-panel lg:border-l">
        <CommitGraph graph={view?.graph} chosen={chosen} onChoose={session.choose} />
        {view && <Areas view={view} />}
      </div>
    </div>
  );
}
