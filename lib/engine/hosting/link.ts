import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { AppError } from "../../base/errors";
import { describeError } from "../../base/faults";
import { TokenBucket } from "../../base/token-bucket";
import type { Archive } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import { megabytes } from "../sandbox/limits";
import type { Sandbox } from "../sandbox/sandbox";
import { shellFile, writeRunFile } from "../sandbox/shell-files";
import type { Snapshot } from "../sandbox/snapshot";
import { readFrames } from "./frames";
import { MAX_PUSH, SERVICES } from "./git-request";
import { isHosted, joinParts, messagesIn, SERVER_FOLDER, serverPart } from "./layout";
import { serveGit } from "./serve";

/** Stores the server's new state, and calls `adopt` once it has. If it rejects, the push did not happen. */
export type StoreServer = (server: Archive, adopt: () => void) => Promise<void>;

/** `notes` are lines that the learner's Git shows on standard error. */
type Answer = { status: number; notes: string[]; reply?: Buffer };

/** The server's work is outside the learner's own limits, so a loop of fetches is slowed down. */
const RATE = { requests: 300, ms: 60_000 };
const MAX_HEADER = 200;

const headerSchema = z.tuple([z.enum(SERVICES), z.enum(["refs", "body"]), z.string().regex(/^\w[\w.-]*$/)]);

const NO_REPOSITORY = new AppError("not-found", "Repository not found.");

/** Connects Git in a learner's sandbox to an incident's server, which is outside it. */
export class ServerLink {
  /** The output of each event's script that failed. That is the author's fault, and the push went on without it. */
  readonly broken: string[] = [];
  store: StoreServer = async (_server, adopt) => adopt();
  /** Resolves when Git can use it. */
  readonly ready: Promise<unknown>;
  private readonly rate = new TokenBucket(RATE.requests, RATE.ms);

  private constructor(
    private readonly host: SandboxHost,
    private readonly sandbox: Sandbox,
    private server: Archive,
  ) {
    const setUp = `${writeRunFile("ssh", shellFile("hosting/shell/ssh.sh"))}mkfifo "$GITPROOF_RUN/calls"
      printf '[core]\\n\\tsshCommand = bash "$GITPROOF_RUN/ssh"\\n[ssh]\\n\\tvariant = simple\\n' >>"$GITPROOF_RUN/gitconfig"`;
    this.ready = Promise.all([sandbox.exec(setUp), sandbox.startOnChannel(shellFile("hosting/shell/courier.sh"))]);
    // Either fails only if the sandbox has ended, which is reported elsewhere.
    this.ready.catch(() => {});
    this.listen().catch(() => {});
  }

  /** Undefined if the snapshot has no server. */
  static open(host: SandboxHost, sandbox: Sandbox, snapshot: Snapshot): ServerLink | undefined {
    return isHosted(snapshot) ? new ServerLink(host, sandbox, serverPart(snapshot)) : undefined;
  }

  /** The whole snapshot: these files of the learner's, and the server as it is now. */
  complete(files: Snapshot): Snapshot {
    return joinParts(files, this.server);
  }

  private async listen(): Promise<void> {
    const { channel } = this.sandbox;
    for await (const frame of readFrames(channel, MAX_PUSH + MAX_HEADER)) {
      this.rate.spend(1);
      if (this.rate.waitMs() > 0) await sleep(this.rate.waitMs());
      const {
        status,
        notes,
        reply = Buffer.alloc(0),
      } = await this.answer(frame).catch(
        (error: unknown): Answer => ({
          status: 1,
          notes: [`ERROR: ${describeError(error, "A request to an incident's server failed").message}`],
        }),
      );
      const lines = notes.flatMap((note) => note.split("\n")).map((line) => `${line || " "}\n`);
      const head = Buffer.from(`${status}\n${lines.join("")}\n`);
      const whole = Buffer.concat([Buffer.from(`${head.length + reply.length}\n`), head, reply]);
      // Waiting here keeps a sandbox that reads nothing from filling the server's memory.
      await new Promise((resolve) => channel.write(whole, resolve));
    }
  }

  private async answer(frame: Buffer | undefined): Promise<Answer> {
    if (!frame) throw new AppError("limit", `A push can be ${megabytes(MAX_PUSH)} at most.`);
    const end = frame.subarray(0, MAX_HEADER).indexOf("\n");
    const header = headerSchema.safeParse(frame.toString("utf8", 0, Math.max(0, end)).split(" "));
    if (!header.success) throw NO_REPOSITORY;
    const [service, asked, name] = header.data;
    const folder = `${SERVER_FOLDER}/${name}.git`;
    const before = this.server;
    if (!before.has(`${folder}/HEAD`)) throw NO_REPOSITORY;

    const protocol = service === "git-upload-pack" ? "version=2" : "";
    const request = { service, protocol, body: asked === "body" ? frame.subarray(end + 1) : undefined };
    const repository = { server: before, folder, limits: this.sandbox.limits };
    const { reply, server, broken } = await serveGit(this.host, repository, request);
    if (broken) this.broken.push(broken);
    if (server !== before)
      await this.store(server, () => {
        this.server = server;
      });
    // What is said during a push is in Git's reply. Before one, the protocol has no place for it.
    const said = request.body ? [] : messagesIn(server).slice(messagesIn(before).length);
    return { status: 0, notes: said.map(({ from, text }) => `${from}: ${text}`), reply };
  }
}
