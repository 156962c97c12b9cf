import { WebSocket } from "ws";
import { one } from "../../../db/client";
import { users } from "../../../db/schema";
import { issueCookie } from "../../people/auth/sign-ins";
import type { Instance } from "./instance";
import { orGiveUp, timed, Watcher } from "./timing";

/** Between them they cover the kinds of repository and check. */
export const SCENARIOS = [
  ...["stage-one-hunk", "untrack-ignored-file", "committed-on-main", "resolve-merge-conflict"],
  ...["squash-wip-commits", "revert-pushed-commit", "recover-deleted-branch", "rejected-push"],
  ...["bisect-regression", "backport-fix", "purge-secret", "promote-image"],
];

export const STATUS = "git status";
/** How the subject of each of a learner's commits begins. */
export const SUBJECT = "Benchmark change";

/** OSC 133 sequences: a command ended with status 0, and a prompt follows. */
const SUCCEEDED = "\x1b]133;D;0\x07";
const PROMPT_START = "\x1b]133;A";
const PROMPT = [PROMPT_START, "$ "];
const BACKSPACE = "\x7f";

/** Messages are searched as bytes. Parsing a large graph here would delay the other learners' clocks. */
const SAVE = '"type":"save"';
const SAVED = '"state":"saved"';
const VIEW = '"type":"view"';
const VERDICT = '"type":"verdict"';
const STOPPED = '"type":"stopped"';
const TROUBLE = /"type":"(notice|queued|retrying|stopped)"|"state":"failed"/;
const MAX_TROUBLE_BYTES = 1000;

type Wait = { matches: (message: Buffer) => boolean; found: (at: number) => void; fail: (error: Error) => void };

/** From Enter: to the prompt, to "Saved", and to a graph that has the commit. */
export type CommitTimes = { prompt: number; saved: number; drawn: number };

/** Someone signed in, who talks to the server as the scenario page does. Each method gives its time in milliseconds. */
export class Learner {
  private readonly watcher = new Watcher();
  private readonly waits = new Set<Wait>();
  private socket: WebSocket | undefined;
  private failure: Error | undefined;
  private isSaved = true;
  private commits = 0;

  constructor(
    private readonly url: string,
    private readonly cookie: string,
  ) {}

  static async signUp({ url, db, settings }: Instance): Promise<Learner> {
    const { id } = one(await db.insert(users).values({ role: "guest", name: "Benchmark" }).returning());
    return new Learner(url, await issueCookie(db, settings, id));
  }

  /** Someone at a prompt, with a fresh index and a file to change, whose work is all saved. */
  static async atWork(instance: Instance, scenarioId: string): Promise<Learner> {
    const learner = await Learner.signUp(instance);
    await learner.openAndDraw(scenarioId);
    await learner.prepare();
    return learner;
  }

  inNewTab(): Learner {
    return new Learner(this.url, this.cookie);
  }

  open(scenarioId: string): Promise<number> {
    const { url, cookie, watcher } = this;
    return timed(() => {
      const headers = { origin: url, cookie };
      this.socket = new WebSocket(`${url}/socket/scenarios/${scenarioId}`, { headers, skipUTF8Validation: true })
        .on("message", (data: Buffer, binary) => (binary ? watcher.push(String(data)) : this.receive(data)))
        .on("error", (error) => this.fail(error))
        .on("close", () => this.fail(new Error("The terminal's socket closed.")));
      return watcher.next(...PROMPT);
    });
  }

  /** From connecting: to the prompt, and to the first graph. */
  async openAndDraw(scenarioId: string): Promise<{ prompt: number; drawn: number }> {
    const start = performance.now();
    const view = this.nextMessage("a graph", (message) => message.includes(VIEW));
    const [prompt, drawnAt] = await Promise.all([this.open(scenarioId), view]);
    return { prompt, drawn: drawnAt - start };
  }

  /** Chooses the file that `commit` changes. The first `git status` also refreshes the index. */
  async prepare(): Promise<void> {
    await this.run(`file=$(git ls-files | tail -n 1); ${STATUS}`);
    await this.untilSaved();
  }

  run(command: string): Promise<number> {
    return this.type(`${command}\r`, ...PROMPT);
  }

  /** Adds a line to a tracked file and commits it. `atPrompt` is called as soon as another command could be typed. */
  async commit(atPrompt?: () => void): Promise<CommitTimes> {
    const subject = `${SUBJECT} ${++this.commits}.`;
    let ended = false;
    // A "Saved" from before the prompt is about an earlier command.
    const hasEnded = (): boolean => ended || this.watcher.seen.includes(PROMPT_START);
    const start = performance.now();
    const [prompt, savedAt, drawnAt] = await Promise.all([
      this.run(`echo '# Line ${this.commits}' >>"$file"; git commit -qam '${subject}'`).then((time) => {
        if (!this.watcher.seen.includes(SUCCEEDED)) throw new Error(`A commit failed: ${this.watcher.seen}`);
        ended = true;
        atPrompt?.();
        return time;
      }),
      this.nextMessage("a commit saved", (message) => this.isSaved && message.includes(SAVE) && hasEnded()),
      this.nextMessage("a commit drawn", (message) => message.includes(subject) && message.includes(VIEW)),
    ]);
    return { prompt, saved: savedAt - start, drawn: drawnAt - start };
  }

  /** Types a letter and deletes it, and gives the time of each echo. */
  async echoes(): Promise<number[]> {
    return [await this.type("x", "x"), await this.type(BACKSPACE, "\b")];
  }

  async untilSaved(): Promise<void> {
    if (!this.isSaved) await this.nextMessage("a command saved", () => this.isSaved);
  }

  /** The scenario is not solved, so any other verdict, or one without `shows`, would mean that something else was timed. */
  async check(shows = ""): Promise<number> {
    let verdict: Buffer = Buffer.alloc(0);
    const start = performance.now();
    this.socket?.send(JSON.stringify({ type: "check" }));
    const end = await this.nextMessage("a verdict", (message) => {
      verdict = message;
      return message.includes(VERDICT);
    });
    if (!verdict.includes('"verdict":"failed"') || !verdict.includes(shows)) throw new Error(`Check gave ${verdict}`);
    return end - start;
  }

  /** Ends the shell. In contrast, `leave` only closes the socket. */
  async exit(): Promise<void> {
    this.socket?.send(Buffer.from("exit\r"));
    await this.nextMessage("the shell end", (message) => message.includes(STOPPED));
  }

  leave(): void {
    this.socket?.terminate();
  }

  private type(keys: string, ...until: string[]): Promise<number> {
    if (this.failure) return Promise.reject(this.failure);
    return timed(() => {
      this.socket?.send(Buffer.from(keys));
      return this.watcher.next(...until);
    });
  }

  /** Gives the moment at which the message arrived. */
  private nextMessage(what: string, matches: Wait["matches"]): Promise<number> {
    if (this.failure) return Promise.reject(this.failure);
    return orGiveUp(new Promise((found, fail) => this.waits.add({ matches, found, fail })), () => `${what}.`);
  }

  private receive(message: Buffer): void {
    const at = performance.now();
    if (message.includes(SAVE)) this.isSaved = message.includes(SAVED);
    for (const wait of this.waits) {
      if (!wait.matches(message)) continue;
      this.waits.delete(wait);
      wait.found(at);
    }
    if (message.length < MAX_TROUBLE_BYTES && TROUBLE.test(String(message)))
      this.fail(new Error(`The server sent ${message}`));
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.watcher.fail(this.failure);
    for (const { fail } of this.waits) fail(this.failure);
    this.waits.clear();
  }
}
