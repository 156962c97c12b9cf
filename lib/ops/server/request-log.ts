import type { IncomingMessage, ServerResponse } from "node:http";
import { log, scrub } from "../../base/log";
import { metrics } from "../../base/metrics";

const KINDS: [prefix: string, kind: string][] = [
  ["/_next/", "asset"],
  ["/api/health", "probe"],
  ["/api/live", "probe"],
  ["/api/", "api"],
  ["/git/", "git"],
];

/**
 * The path segment after these prefixes is a secret token. Match loosely, so that it is hidden in mistyped links too.
 */
const SECRET_LINK = /^(\/+(?:git|join|panel\/+join|shared|take-home)\/+)[^/]+/i;

export function kindOf({ url = "", method }: IncomingMessage): string {
  return KINDS.find(([prefix]) => url.startsWith(prefix))?.[1] ?? (method === "POST" ? "action" : "page");
}

/** Counts and logs a request once it is answered. Its query, headers and body are never written. */
export function observe(request: IncomingMessage, response: ServerResponse, address: string): void {
  const start = performance.now();
  const kind = kindOf(request);
  const { url = "", method } = request;
  response.once("close", () => {
    const ms = performance.now() - start;
    const status = response.headersSent ? response.statusCode : 499;
    metrics.requests.observe({ kind, status }, ms / 1000);
    if (kind === "asset" || kind === "probe" || !log.isLevelEnabled("event")) return;
    const path = scrub(
      url
        .replace(/[?#].*/, "")
        .replace(SECRET_LINK, "$1[hidden]")
        .slice(0, 300),
    );
    log.event({ method, path, status, ms: Math.round(ms), address }, "request");
  });
}
