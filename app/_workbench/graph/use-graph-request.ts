import { useEffect, useEffectEvent, useState } from "react";
import type { Graph } from "@/lib/engine/pictures/graph";
import type { GraphRequest } from "@/lib/engine/pictures/graph-request";

/** Fetches the same graph with more in it. It gives undefined if that fails. */
export type LoadGraph = (request: GraphRequest) => Promise<Graph | undefined>;

export type RequestedGraph = {
  shown: Graph | undefined;
  request: GraphRequest;
  /** The request that `shown` answers. */
  answered: GraphRequest | undefined;
  ask(change: Partial<GraphRequest>): void;
  busy: boolean;
  failed: boolean;
};

type Reply = { base: Graph; request: GraphRequest; graph?: Graph; failed?: boolean };

/** A search waits this long for the next letter. */
const TYPING_MS = 150;

/**
 * Keeps what someone has opened and searched for, and asks for it again whenever `base` is redrawn. The last answer
 * stays until the next has come, so that the folds do not snap shut after each command.
 */
export function useGraphRequest(base: Graph | undefined, load: LoadGraph | undefined): RequestedGraph {
  const [request, setRequest] = useState<GraphRequest>({});
  const [reply, setReply] = useState<Reply>();
  const isPlain = !request.open?.length && !request.allRefs && !request.search?.text.trim();
  const canLoad = load !== undefined;
  const fetchGraph = useEffectEvent(async (wanted: GraphRequest) => load?.(wanted));

  useEffect(() => {
    if (isPlain) setReply(undefined);
    if (!base || isPlain || !canLoad) return;
    let wanted = true;
    const typing = request.search !== undefined && request.search.nth === undefined;
    const timer = setTimeout(
      async () => {
        const graph = await fetchGraph(request).catch(() => undefined);
        if (!wanted) return;
        setReply((last) => ({
          base,
          request,
          failed: !graph,
          graph: graph ?? (last?.base === base ? last.graph : undefined),
        }));
      },
      typing ? TYPING_MS : 0,
    );
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [base, request, isPlain, canLoad]);

  const usable = isPlain || (!canLoad && reply?.base !== base) ? undefined : reply;
  const isCurrent = reply?.base === base && reply?.request === request;
  return {
    shown: usable?.graph ?? base,
    request,
    answered: isPlain ? request : usable?.failed ? undefined : usable?.request,
    ask: (change) => setRequest((last) => ({ ...last, ...change })),
    busy: !isPlain && canLoad && !isCurrent,
    failed: !isPlain && (isCurrent ? Boolean(reply?.failed) : !canLoad),
  };
}
