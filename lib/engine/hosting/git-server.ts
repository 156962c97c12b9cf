import { AppError } from "../../base/errors";
import { log, scrub } from "../../base/log";
import { refLogOf } from "../findings/ref-log";
import { type Archive, shareUnchanged } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import { type Limits, megabytes } from "../sandbox/limits";
import type { Sandbox } from "../sandbox/sandbox";
import { restoreSnapshot, takeSnapshot } from "../sandbox/snapshot";
import { answerWithEvents } from "./events";
import { answerPlainly, type GitRequest } from "./git-request";
import { serverPart } from "./layout";
import { parsePush, refusePush } from "./packets";
import { refusalOf } from "./push-rules";

/** `folder` is that of the repository which the request is for. */
export type HostedRepository = { server: Archive; folder: string };

/** `server` is the same object if nothing changed. `broken` has the output of any event's script that failed. */
export type Served = { reply: Buffer; server: Archive; broken?: string };

/** A fetch or a push is several requests, so a sandbox waits this long for the next. */
const KEEP_MS = 2000;

/** As on real hosts, only the server writes `refs/pull`, and it takes no malformed object. */
const SETTINGS = ["receive.hideRefs=refs/pull", "receive.fsckObjects=true"];

async function readServer(sandbox: Sandbox, before: Archive): Promise<Archive> {
  const after = await takeSnapshot(sandbox, before).catch((error: unknown) => {
    if (!(error instanceof AppError && error.code === "limit")) throw error;
    const limit = megabytes(sandbox.limits.snapshotBytes);
    throw new AppError("limit", `The server has no room for this push. Its repositories can take ${limit} in all.`);
  });
  return after === before ? before : serverPart(after);
}

/** Git keeps the objects of a push that a hook refused. A few tries would fill the server. */
function withoutRefusedObjects({ server: before, folder }: HostedRepository, after: Archive): Archive {
  if (after === before || refLogOf(after, folder) !== refLogOf(before, folder)) return after;
  const isObject = ([name]: [string, unknown]): boolean => name.startsWith(`${folder}/objects/`);
  const kept = [...[...after].filter((entry) => !isObject(entry)), ...[...before].filter(isObject)];
  return shareUnchanged(new Map(kept), before);
}

/** Has real Git answer requests to one attempt's server, one at a time, in a sandbox that the learner cannot enter. */
export class GitServer {
  private readonly sandboxes = new Set<Sandbox>();
  /** A sandbox whose files are exactly `server`. */
  private idle: { sandbox: Sandbox; server: Archive; timer: NodeJS.Timeout } | undefined;
  private closed = false;

  constructor(
    private readonly host: SandboxHost,
    private readonly limits: Limits,
  ) {}

  /** A push, and whatever it set off, has not happened until the caller stores the new `server`. */
  async serve(repository: HostedRepository, request: GitRequest): Promise<Served> {
    const { server, folder } = repository;
    const pushed = request.service === "git-receive-pack" ? request.body : undefined;
    const refusal = pushed && refusalOf(pushed, server, folder);
    if (refusal) return { reply: refusePush(parsePush(pushed), { short: "refused", long: refusal }), server };
    const served = await this.host.asServer(() => this.answer(repository, request));
    if (served.broken) log.warn(`An incident's event broke off: ${scrub(served.broken.split("\n")[0] ?? "")}`);
    return pushed ? { ...served, server: withoutRefusedObjects(repository, served.server) } : served;
  }

  /** Also gives up on a request that is under way. */
  close(): void {
    this.closed = true;
    clearTimeout(this.idle?.timer);
    for (const sandbox of this.sandboxes) void sandbox.close();
  }

  private async answer(repository: HostedRepository, request: GitRequest): Promise<Served> {
    const unpacked = this.takeIdle(repository.server);
    const sandbox = unpacked ?? this.newSandbox();
    try {
      if (!unpacked) await restoreSnapshot(sandbox, repository.server);
      const served = await this.answerIn(sandbox, repository, request);
      this.idle = { sandbox, server: served.server, timer: setTimeout(() => this.takeIdle(), KEEP_MS).unref() };
      return served;
    } catch (error) {
      void sandbox.close();
      throw error;
    }
  }

  private async answerIn(sandbox: Sandbox, { server, folder }: HostedRepository, request: GitRequest): Promise<Served> {
    const mayChange = request.service === "git-receive-pack" && (request.body || server.has(`${folder}/hooks/begin`));
    if (!mayChange) return { reply: await answerPlainly(sandbox, folder, request, SETTINGS), server };
    const newSandbox = (): Sandbox => this.newSandbox();
    const { reply, broken } = await answerWithEvents(sandbox, { folder, request, settings: SETTINGS, newSandbox });
    return { reply, server: await readServer(sandbox, server), ...(broken && { broken }) };
  }

  /** Gives the idle sandbox if it has this state, and otherwise closes it. */
  private takeIdle(server?: Archive): Sandbox | undefined {
    const { idle } = this;
    this.idle = undefined;
    clearTimeout(idle?.timer);
    if (idle?.sandbox.alive && idle.server === server) return idle.sandbox;
    void idle?.sandbox.close();
    return undefined;
  }

  private newSandbox(): Sandbox {
    if (this.closed) throw new AppError("unavailable", "The connection was ended.");
    const sandbox = this.host.open(this.limits);
    this.sandboxes.add(sandbox);
    void sandbox.ended.then(() => this.sandboxes.delete(sandbox));
    return sandbox;
  }
}
