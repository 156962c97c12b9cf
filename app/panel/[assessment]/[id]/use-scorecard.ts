import { useEffect, useState } from "react";
import type { Failure } from "@/app/_server/input";
import { withStorage } from "@/app/_ui/storage";
import { useRefresh } from "@/app/_ui/use-refresh";
import {
  type OwnScorecard,
  type SaveOutcome,
  type ScorecardEntry,
  scorecardSaveSchema,
} from "@/lib/assessing/assessments/panel/terms";

const PAUSE_MS = 600;
const RETRY_MS = 4000;
const TIMEOUT_MS = 15_000;
const UNREACHABLE = "The server cannot be reached.";

type State = {
  entry: ScorecardEntry;
  /** The revision of the stored scorecard that `entry` began from. */
  revision: number;
  /** False until any draft kept in the browser has been read, so that it cannot replace new typing. */
  ready: boolean;
  unsent: boolean;
  problem?: string;
  /** What another tab or device has stored meanwhile. Nothing is sent until the reviewer has chosen between the two. */
  conflict?: OwnScorecard;
};

type Options = { url: string; storageKey: string; initial: OwnScorecard };

/** Keeps a draft on the server, and in the browser for as long as the server has not got it. */
class ScorecardDraft {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private sending: Promise<unknown> = Promise.resolve();
  private open = false;

  constructor(
    private state: State,
    private readonly options: Options & { show: (state: State) => void; onSubmitted: () => void },
  ) {}

  start(): void {
    this.open = true;
    const kept = withStorage((storage) =>
      scorecardSaveSchema.parse(JSON.parse(storage.getItem(this.options.storageKey) ?? "")),
    );
    this.update({ ready: true, ...(kept && { entry: kept.entry, revision: kept.revision, unsent: true }) });
    void this.sync();
  }

  stop(): void {
    this.open = false;
    void this.send(false);
  }

  /** Back shows the page as it was first loaded, and another tab may have saved since, so the server is asked again. */
  async sync(): Promise<void> {
    if (this.state.unsent) return void this.send(false);
    const stored = await this.request<OwnScorecard>();
    if (!("error" in stored) && !this.state.unsent && stored.revision > this.state.revision) this.adopt(stored);
  }

  change(change: Partial<ScorecardEntry>): void {
    this.update({ entry: { ...this.state.entry, ...change }, unsent: true });
    this.keep();
    this.sendAfter(PAUSE_MS);
  }

  /** Drops what was typed here for what the server has. */
  adopt({ entry, revision, submitted }: OwnScorecard): void {
    const { unsent } = this.state;
    this.update({ entry, revision, unsent: false, conflict: undefined, problem: undefined });
    if (unsent) this.keep();
    if (submitted) this.options.onSubmitted();
  }

  overwrite({ revision }: OwnScorecard): void {
    this.update({ revision, conflict: undefined });
    this.change({});
  }

  /** One save goes at a time, since each names the revision that the one before made. */
  send(submit: boolean): Promise<Failure | undefined> {
    clearTimeout(this.timer);
    const sent = this.sending.then(() => this.sendNow(submit));
    this.sending = sent;
    return sent;
  }

  private async sendNow(submit: boolean): Promise<Failure | undefined> {
    const { entry, revision, unsent, conflict } = this.state;
    if (conflict || !(unsent || submit)) return undefined;
    const outcome = await this.request<SaveOutcome>({ entry, revision, submit });
    if ("error" in outcome) {
      if (this.state.unsent) this.update({ problem: outcome.error });
      this.sendAfter(RETRY_MS);
      return outcome;
    }
    const { saved, stored } = outcome;
    if (!saved) this.update({ conflict: stored, unsent: true, problem: undefined });
    else this.update({ revision: stored.revision, unsent: this.state.entry !== entry, problem: undefined });
    this.keep();
    if (saved && stored.submitted) this.options.onSubmitted();
    return undefined;
  }

  private sendAfter(ms: number): void {
    clearTimeout(this.timer);
    if (this.open) this.timer = setTimeout(() => void this.send(false), ms);
  }

  private async request<Reply extends object>(body?: object): Promise<Reply | Failure> {
    try {
      const response = await fetch(this.options.url, {
        signal: AbortSignal.timeout(TIMEOUT_MS),
        ...(body && { method: "POST", body: JSON.stringify(body), keepalive: true }),
      });
      const reply = await response.json();
      return response.ok ? reply : { error: reply.error.message };
    } catch {
      return { error: UNREACHABLE };
    }
  }

  private update(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.options.show(this.state);
  }

  private keep(): void {
    const { entry, revision, unsent } = this.state;
    const { storageKey } = this.options;
    withStorage((storage) =>
      unsent ? storage.setItem(storageKey, JSON.stringify({ entry, revision })) : storage.removeItem(storageKey),
    );
  }
}

export function useScorecard(options: Options): [State, ScorecardDraft] {
  const { entry, revision } = options.initial;
  const onSubmitted = useRefresh();
  const [state, show] = useState<State>({ entry, revision, ready: false, unsent: false });
  const [draft] = useState(() => new ScorecardDraft(state, { ...options, show, onSubmitted }));
  useEffect(() => {
    const listening = new AbortController();
    for (const event of ["focus", "online"]) addEventListener(event, () => draft.sync(), { signal: listening.signal });
    draft.start();
    return () => {
      listening.abort();
      draft.stop();
    };
  }, [draft]);
  return [state, draft];
}
