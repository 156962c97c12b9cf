import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { AppError } from "../../base/errors";
import { describeError } from "../../base/faults";
import { TokenBucket } from "../../base/token-bucket";
import type { Archive } from "../sandbox/archive";
import type { SandboxHost } from "../sandbox/host";
import { megabytes } from "../sandbox/limits";
import type { Sandbox } from "../sandbox/sandbox";
import { sendTexts } from "../sandbox/send-texts";
import { quote, shellFile } from "../sandbox/shell-files";
import type { Snapshot } from "../sandbox/snapshot";
import { readFrames } from "./frames";
import { MAX_PUSH, SERVICES } from "./git-request";
import { GitServer } from "./git-server";
import { isHosted, joinParts, messagesIn, SERVER_FOLDER, serverPart } from "./layout";

/** Stores the server's new state, and calls `adopt` once it has. If it rejects, the push did not happen. */
export type StoreServer = (server: Archive, adopt: () => void) => Promise<void>;

/** `notes` are lines that the learner's Git shows on standard error. */
type Answer = { status: number; notes: string[]; reply?: Buffer };

/** The server's work is outside the learner's own limits, so its time is rationed as their processor time is. */
const TIME_REFILL_RATE = 0.25;
/** Each request is charged at least this, so that small pushes cannot flood the database. */
const MIN_CHARGE_MS = 50;
const MAX_HEADER = 200;
const MAX_BROKEN = 20;

const SSH_CONFIG = '[core]\n\tsshCommand = bash "$GITPROOF_RUN/ssh"\n[ssh]\n\tvariant = simple';

const headerSchema = z.tuple([z.enum(SERVICES), z.enum(["refs", "body"]), z.string().regex(/^\w[\w.-]*$/)]);

const NO_REPOSITORY = new AppError("not-found", "Repository not found.");

/** The frame that `ssh.sh` reads. */
function frameOf({ status, notes, reply = Buffer.alloc(0) }: Answer): Buffer {
  const lines = notes.flatMap((note) => note.split("\n")).map((line) => `${line || " "}\n`);
  const head = Buffer.from(`${status}\n${lines.join("")}\n`);
  return Buffer.concat([Buffer.from(`${head.length + reply.length}\n`), head, reply]);
}

function failure(error: unknown): Answer {
  return { status: 1, notes: [`ERROR: ${describeError(error, "A request to an incident's server failed").message}`] };
}

/** Connects Git in a learner's sandbox to an incident's server, which is outside it. */
export class ServerLink {
  /** The output of each event's script that failed. That is the author's fault, and the push went on without it. */
  readonly broken: string[] = [];
  store: StoreServer = async (_server, adopt) => adopt();
  /** Resolves when Git can use it. */
  readonly ready: Promise<unknown>;
  private readonly gitServer: GitServer;

  private constructor(
    host: SandboxHost,
    private readonly sandbox: Sandbox,
    private server: Archive,
  ) {
    this.gitServer = new GitServer(host, sandbox.limits);
    void sandbox.ended.then(() => this.gitServer.close());
    const scripts = ["ssh", "courier"].map((name): [string, string] => [name, shellFile(`hosting/shell/${name}.sh`)]);
    const after = `echo ${quote(SSH_CONFIG)} >>gitconfig; exec mkfifo calls`;
    // Both are queued at once, so they come before whatever the caller runs next.
    this.ready = Promise.all([
      sendTexts(sandbox, scripts, { below: "GITPROOF_RUN", after }),
      sandbox.startOnChannel('. "$GITPROOF_RUN/courier"'),
    ]);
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
    const { channel, limits } = this.sandbox;
    const time = new TokenBucket(limits.cpuMs, limits.cpuMs / TIME_REFILL_RATE);
    for await (const frame of readFrames(channel, MAX_PUSH + MAX_HEADER)) {
      if (time.waitMs() > 0) await sleep(time.waitMs(), undefined, { ref: false });
      if (!this.sandbox.alive) return;
      const began = performance.now();
      const answer = await this.answer(frame).catch(failure);
      time.spend(Math.max(MIN_CHARGE_MS, performance.now() - began));
      // Waiting here keeps a sandbox that reads nothing from filling the server's memory.
      await new Promise((resolve) => channel.write(frameOf(answer), resolve));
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
    const { reply, server, broken } = await this.gitServer.serve({ server: before, folder }, request);
    if (broken && this.broken.length < MAX_BROKEN) this.broken.push(broken);
    if (server !== before)
      await this.store(server, () => {
        this.server = server;
      });
    // What is said during a push is in Git's reply. Before one, the protocol has no place for it.
    const said = request.body ? [] : messagesIn(server).slice(messagesIn(before).length);
    return { status: 0, notes: said.map(({ from, text }) => `${from}: ${text}`), reply };
  }
}
