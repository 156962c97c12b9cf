import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { findSitter } from "../../assessing/assessments/hiring/sitter";
import type { Settings } from "../../base/settings";
import type { Catalogue } from "../../engine/content/catalogue";
import type { SandboxHost } from "../../engine/sandbox/host";
import type { Size } from "../../engine/sandbox/pty";
import { type Attempt, findOwnAttempt, type Lease } from "../../learning/attempts/attempts";
import { beginAttempt } from "../../learning/attempts/begin";
import { findOpenable } from "../../learning/attempts/exploring";
import { sizeSchema } from "../../learning/terminal/protocol";
import { mayHaveShell, type User } from "../../people/auth/accounts";
import { findViewer } from "../../people/auth/sign-ins";
import { isOwnHost, isOwnOrigin } from "./guard";

export type SocketParts = { db: Db; host: SandboxHost; settings: Settings; catalogue: Catalogue };

export type Admitted = {
  viewer: User & { signInId?: string };
  size: Size;
  /** What this throws is sent to the browser as a message, which a refused request could not carry. */
  open(): Promise<{ attempt: Attempt; lease?: Lease }>;
};

type SocketRequest = SocketParts & { cookie: string; id: string };
type Admission = Omit<Admitted, "size"> | number;

async function admitToAttempt({ db, host, settings, cookie, id }: SocketRequest): Promise<Admission> {
  const { data: attemptId } = z.uuid().safeParse(id);
  if (!attemptId) return 404;
  const viewer = await findSitter(db, settings, cookie, { attemptId });
  if (!viewer) return 401;
  if (!mayHaveShell(host, viewer)) return 403;
  const attempt = await findOwnAttempt(db, { userId: viewer.id, attemptId });
  return attempt ? { viewer, open: async () => ({ attempt }) } : 404;
}

/** Beginning an attempt here saves a request, and a render of the page, on the way to the first prompt. */
async function admitToScenario({ db, host, settings, catalogue, cookie, id }: SocketRequest): Promise<Admission> {
  const [viewer, pack] = await Promise.all([findViewer(db, settings, cookie), catalogue.practice()]);
  if (!viewer) return 401;
  if (!mayHaveShell(host, viewer)) return 403;
  const scenario = await findOpenable(db, { pack, host, user: viewer, id });
  if (!scenario) return 404;
  const open: Admitted["open"] = async () => {
    const lease = randomUUID();
    const attempt = await beginAttempt(db, { host, user: viewer, scenario, lease });
    return { attempt, lease: attempt.lease === lease ? { attemptId: attempt.id, lease } : undefined };
  };
  return { viewer, open };
}

/** Authorises a socket request. Returns the viewer and how to open their attempt, or the HTTP status of a refusal. */
export async function admit(parts: SocketParts, request: IncomingMessage): Promise<Admitted | number> {
  if (!isOwnHost(request, parts.settings) || !isOwnOrigin(request, parts.settings)) return 403;
  const url = new URL(request.url ?? "", "http://server");
  const [, kind, id] = /^\/socket\/(attempts|scenarios)\/([^/]+)$/.exec(url.pathname) ?? [];
  if (!id) return 404;
  const socketRequest = { ...parts, id, cookie: request.headers.cookie ?? "" };
  const admission = await (kind === "attempts" ? admitToAttempt(socketRequest) : admitToScenario(socketRequest));
  const size = sizeSchema.catch({ cols: 80, rows: 24 }).parse(Object.fromEntries(url.searchParams));
  return typeof admission === "number" ? admission : { ...admission, size };
}
