import type { IncomingMessage, ServerResponse } from "node:http";
import { promisify } from "node:util";
import zlib from "node:zlib";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { AppError } from "../../base/errors";
import { describeError } from "../../base/faults";
import { KeyedMutex } from "../../base/keyed-mutex";
import { type GitRequest, MAX_PUSH, SERVICES } from "../../engine/hosting/git-request";
import { FLUSH, packet, parsePush, refusePush } from "../../engine/hosting/packets";
import type { SandboxHost } from "../../engine/sandbox/host";
import { MB, megabytes } from "../../engine/sandbox/limits";
import { ATTEMPT_ENDED_MESSAGE, fetchFrom, findRemote, pushTo, type Remote } from "../../learning/git-http/own-tools";
import { spendTry } from "../../people/auth/throttle";
import type { Handlers } from "./http";

/** Git reads no reply until it has sent everything, so a push that is too large is read and dropped, up to this. */
const MAX_DRAINED = 512 * MB;

const PATH = /^\/git\/([^/]+)\/[\w.-]+\/(info\/refs|git-upload-pack|git-receive-pack)$/;
const NOT_FOUND = new AppError("not-found", "There is no repository at this address. Use it with git clone.");
const TOO_LARGE = new AppError("limit", `A push can be ${megabytes(MAX_PUSH)} at most.`);

/** Reads the body. If it is over the limit, `whole` is false and `body` holds only the start. */
async function readBody(request: IncomingMessage): Promise<{ body: Buffer; whole: boolean }> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if (size <= MAX_PUSH) chunks.push(chunk);
    size += chunk.length;
    if (size > MAX_DRAINED) break;
  }
  const body = Buffer.concat(chunks);
  if (!/gzip/.test(request.headers["content-encoding"] ?? "")) return { body, whole: size <= MAX_PUSH };
  const inflated = await promisify(zlib.gunzip)(body, { maxOutputLength: MAX_PUSH }).catch(
    (error: NodeJS.ErrnoException) => {
      throw error.code === "ERR_BUFFER_TOO_LARGE" || size > MAX_PUSH
        ? TOO_LARGE
        : new AppError("invalid", "The request is not gzip.");
    },
  );
  return { body: inflated, whole: true };
}

function toAppError(error: unknown): AppError {
  if (error instanceof AppError)
    return error.code === "conflict" ? new AppError("conflict", ATTEMPT_ENDED_MESSAGE) : error;
  return describeError(error, "A request from Git failed");
}

/** Git's smart HTTP, at `/git/TOKEN/NAME.git`. */
export function gitRoute({ db, host }: { db: Db; host: SandboxHost }): Handlers["request"] {
  const pushMutex = new KeyedMutex();

  async function open(token: string): Promise<Remote> {
    const remote = await findRemote(db, host, token);
    await spendTry(db, ["git-attempt", remote.attempt.id]);
    return remote;
  }

  async function takePush(token: string, call: GitRequest & { body: Buffer }, whole: boolean): Promise<Buffer> {
    const push = parsePush(call.body);
    // Before a large push Git sends an empty one, to see whether it must authenticate.
    if (push.refs.length === 0) return Buffer.alloc(0);
    try {
      if (!whole) throw TOO_LARGE;
      return await pushMutex.run(token, async () => pushTo(await open(token), call, push));
    } catch (error) {
      const { code, message } = toAppError(error);
      const short = code === "limit" ? "too large" : code === "conflict" ? "too late" : "not stored";
      return refusePush(push, { short, long: `Gitproof: ${message} This push was not stored.` });
    }
  }

  async function answer(request: IncomingMessage): Promise<[type: string, body: Buffer]> {
    const url = new URL(request.url ?? "", "http://server");
    const [, named, last] = PATH.exec(url.pathname) ?? [];
    const listing = last === "info/refs";
    const token = z.uuid().safeParse(named).data;
    const service = z.enum(SERVICES).safeParse(listing ? url.searchParams.get("service") : last).data;
    if (!token || !service || request.method !== (listing ? "GET" : "POST")) throw NOT_FOUND;
    const protocol = z
      .string()
      .regex(/^[\w=:.-]{0,100}$/)
      .catch("")
      .parse(request.headers["git-protocol"]);

    if (listing) {
      const refs = await fetchFrom(await open(token), { service, protocol });
      const header = String(refs.subarray(4, 13)) === "version 2" ? [] : [packet(`# service=${service}\n`), FLUSH];
      return [`${service}-advertisement`, Buffer.concat([...header, refs])];
    }
    // Refuse an unknown token before reading the body. Other refusals come later, in a form that Git can show.
    await findRemote(db, host, token).catch((error: unknown) => {
      if (toAppError(error).code === "not-found") throw error;
    });
    const { body, whole } = await readBody(request);
    if (service === "git-receive-pack")
      return [`${service}-result`, await takePush(token, { service, protocol, body }, whole)];
    if (!whole) throw TOO_LARGE;
    return [`${service}-result`, await fetchFrom(await open(token), { service, protocol, body })];
  }

  return async (request: IncomingMessage, response: ServerResponse) => {
    response.setHeader("cache-control", "no-store").setHeader("x-content-type-options", "nosniff");
    try {
      const [type, body] = await answer(request);
      response.writeHead(200, { "content-type": `application/x-${type}` }).end(body);
    } catch (error) {
      const { status, message } = toAppError(error);
      // Git prints a plain-text body after "remote:".
      response
        .writeHead(status, { "content-type": "text/plain; charset=utf-8", connection: "close" })
        .end(`Gitproof: ${message}\n`);
    }
  };
}
