import type { Terminal } from "@xterm/xterm";
import { type RefObject, useEffect, useEffectEvent, useReducer, useRef } from "react";
import { useRefresh } from "@/app/_ui/use-refresh";
import type { Graph } from "@/lib/engine/pictures/graph";
import type { ClientMessage, ServerMessage } from "@/lib/learning/terminal/protocol";
import { graphAction } from "./actions";
import { Connection } from "./connection";
import { dropDraft } from "./editor/draft";
import type { LoadGraph } from "./graph/use-graph-request";
import { type Opened, reduceSession, type SessionEvent, type SessionState, type ShownVerdict } from "./session-state";
import { usePushedVerdict } from "./use-pushed-verdict";
import { usePushedView } from "./use-pushed-view";

export type Session = SessionState & {
  element: RefObject<HTMLDivElement | null>;
  send(message: ClientMessage): void;
  check(): void;
  choose(commit: string | undefined): void;
  open(opened: Opened | undefined): void;
  /** Undefined while the connection is being made. */
  loadGraph: LoadGraph | undefined;
  /** Disconnects from the shell until `reopen` is called. */
  leave(): void;
  reopen(after?: { notice?: string; changed?: boolean }): void;
  dismiss(): void;
  dismissExplanation(): void;
};

type Attached = { terminal: Terminal; connection: Connection };

const RESET = "\x1bc";
/**
 * After this many failed tries the page is refreshed, because the user may be signed out or the attempt may have ended
 * elsewhere.
 */
const REFRESH_AFTER_FAILURES = 3;

function attach(
  terminal: Terminal,
  path: string,
  on: { event(event: SessionEvent): void; repeatedFailure(): void },
): Connection {
  // Replayed output can contain a program's old queries to the terminal. xterm.js would answer them again, so input is
  // dropped until the replay ends.
  let replaying = true;
  const connection = new Connection(path, {
    size: () => terminal,
    opened() {
      replaying = true;
      terminal.write(RESET);
    },
    output: (data) => terminal.write(data),
    message(message: ServerMessage) {
      if (message.type === "ready") {
        terminal.write("", () => {
          replaying = false;
          on.event(message);
        });
        connection.send({ type: "resize", cols: terminal.cols, rows: terminal.rows });
      } else on.event(message);
    },
    lost(failures) {
      on.event({ type: "lost" });
      if (failures % REFRESH_AFTER_FAILURES === REFRESH_AFTER_FAILURES - 1) on.repeatedFailure();
    },
  });
  terminal.onData((keys) => replaying || connection.type(new TextEncoder().encode(keys)));
  terminal.onBinary((keys) => replaying || connection.type(Uint8Array.from(keys, (key) => key.charCodeAt(0))));
  terminal.onResize((size) => connection.send({ type: "resize", ...size }));
  connection.open();
  return connection;
}

/**
 * `path` is the socket's path, or undefined while there is nothing to connect to. `onBegun` is called when the socket
 * has created an attempt. `takesPushes` is whether the learner's own Git can change the attempt. `stage` and
 * `showsHiddenGoals` say which goals the page was rendered with.
 */
type Options = {
  path?: string;
  attemptId?: string;
  verdict?: ShownVerdict;
  takesPushes?: boolean;
  stage?: number;
  showsHiddenGoals?: boolean;
  onBegun?: (attemptId: string) => void;
};

/** Connects a terminal on the page to an attempt's shell. */
export function useSession(options: Options): Session {
  const { path, attemptId, verdict, takesPushes, stage, showsHiddenGoals, onBegun } = options;
  const element = useRef<HTMLDivElement>(null);
  const attached = useRef<Attached>(undefined);
  const [state, dispatch] = useReducer(reduceSession, {
    status: "connecting",
    save: { state: "saved" },
    checking: false,
    verdict,
  });

  const refreshPage = useRefresh();
  usePushedVerdict(takesPushes ? attemptId : undefined, state, (pushed) => {
    dispatch({ type: "pushed", verdict: pushed });
    if (pushed.grade.verdict === "passed") refreshPage();
  });
  usePushedView(takesPushes ? attemptId : undefined, state, (pushed) => dispatch({ type: "view", view: pushed }));

  /** The latest request for more of the graph. Nothing waits for an earlier one. */
  const asked = useRef<{ id: number; resolve(graph: Graph | undefined): void }>(undefined);
  const refresh = useEffectEvent(refreshPage);
  // The server renders the goals, so the page asks for them again when an event or a rewind has changed them.
  const { view } = state;
  useEffect(() => {
    if (view && stage !== undefined && view.stage !== stage) refresh();
  }, [view, stage]);
  // The verdict on show has one result for all hidden goals. The one that came with them has a result for each.
  const takeVerdict = useEffectEvent(() => verdict && dispatch({ type: "pushed", verdict }));
  useEffect(() => {
    if (showsHiddenGoals) takeVerdict();
  }, [showsHiddenGoals]);

  const receive = useEffectEvent((event: SessionEvent) => {
    dispatch(event);
    if (event.type === "graph" && event.id === asked.current?.id) asked.current.resolve(event.graph);
    if (event.type === "stopped") asked.current?.resolve(undefined);
    // If the editor closes while the shell is live, it was saved or cancelled, so its draft is dropped. If it closes
    // because the shell was lost, the draft is kept.
    if (event.type === "editor" && !event.file && state.editor && state.status === "live" && attemptId) {
      dropDraft(attemptId);
      attached.current?.terminal.focus();
    }
    if (event.type === "ready" && !attemptId) {
      onBegun?.(event.attemptId);
      refresh();
    }
    if (event.type === "verdict" && event.grade.verdict === "passed") refresh();
  });

  useEffect(() => {
    let unmounted = false;
    // Imported here, so that pages without a terminal do not download xterm.js.
    void import("./screen").then(async ({ createScreen }) => {
      if (!path || !element.current || unmounted) return;
      const terminal = await createScreen(element.current);
      if (unmounted) return terminal.dispose();
      attached.current = { terminal, connection: attach(terminal, path, { event: receive, repeatedFailure: refresh }) };
      if (matchMedia("(pointer: fine) and (min-width: 64rem)").matches) terminal.focus();
    });
    return () => {
      unmounted = true;
      attached.current?.connection.close();
      attached.current?.terminal.dispose();
    };
  }, [path]);

  const send: Session["send"] = (message) => attached.current?.connection.send(message);
  const loadLive: LoadGraph = (request) =>
    new Promise((resolve) => {
      asked.current = { id: (asked.current?.id ?? 0) + 1, resolve };
      send({ type: "graph", id: asked.current.id, request });
    });
  const loadSaved: LoadGraph = async (request) => {
    const reply = attemptId ? await graphAction({ attemptId, request }) : undefined;
    return reply && "commits" in reply ? reply : undefined;
  };
  return {
    ...state,
    loadGraph: state.status === "live" ? loadLive : state.status === "stopped" ? loadSaved : undefined,
    element,
    send,
    check() {
      if (state.status !== "live" || state.checking) return;
      dispatch({ type: "checking" });
      send({ type: "check" });
    },
    choose(id) {
      dispatch({ type: "choose", id });
      if (id) send({ type: "diff", id });
      else attached.current?.terminal.focus();
    },
    open(opened) {
      dispatch({ type: "open", opened });
      if (!opened) attached.current?.terminal.focus();
    },
    leave() {
      attached.current?.connection.close();
      dispatch({ type: "connecting" });
    },
    reopen({ notice, changed } = {}) {
      dispatch({ type: "connecting" });
      if (notice) dispatch({ type: "notice", message: notice });
      if (changed) dispatch({ type: "changed" });
      attached.current?.connection.open();
      attached.current?.terminal.focus();
    },
    dismiss: () => dispatch({ type: "dismiss" }),
    dismissExplanation() {
      dispatch({ type: "explanation" });
      attached.current?.terminal.focus();
    },
  };
}
