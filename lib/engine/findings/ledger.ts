import type { BadKind } from "../content/finding-rules";
import { Allowances } from "./allowances";
import type { Finding, GOOD_KINDS, Moment } from "./schema";

export type Harm = {
  kind: BadKind;
  text: string;
  /** The refs, paths or commits that were harmed, as `Allowances` names them. */
  subjects: string[];
  isRepaired(): Promise<boolean>;
  /** Asked once it is repaired: whether that shows it to have been one step of a sound method. */
  isExcused?(): boolean;
};

type Entry = { harm: Harm; finding: Finding; excused?: boolean };

/** For each kind. More would tell a reader nothing new. */
const MAX_FINDINGS = 20;

/** The findings so far, and which of them are repaired. */
export class Ledger {
  /** The snapshot being read. */
  now: Moment = { snapshotId: 0, time: 0 };
  /** Whether something could not be read, or was left out. */
  partial = false;
  mismatch: Moment | undefined;
  private readonly entries: Entry[] = [];
  private readonly habits = new Map<string, Finding>();
  private readonly openIn = new Map<string, Set<Entry>>();

  get harmCount(): number {
    return this.entries.length;
  }

  /** Oldest first. */
  get findings(): Finding[] {
    const harm = this.entries.filter(({ excused }) => !excused).map(({ finding }) => finding);
    return [...harm, ...this.habits.values()].sort((a, b) => a.snapshotId - b.snapshotId);
  }

  get keys(): string[] {
    return this.entries.flatMap(({ harm }) => harm.subjects.map((subject) => Allowances.key(harm.kind, subject)));
  }

  add(harm: Harm): void {
    const { kind, text } = harm;
    if (this.entries.filter((entry) => entry.harm.kind === kind).length >= MAX_FINDINGS) this.partial = true;
    else this.entries.push({ harm, finding: { kind, good: false, text, ...this.now } });
  }

  /** A habit is noted once, where it was first seen. */
  addHabit(kind: (typeof GOOD_KINDS)[number], text: string, moment = this.now): void {
    if (!this.habits.has(kind)) this.habits.set(kind, { kind, good: true, text, ...moment });
  }

  /** Marks what is repaired by now, and returns it. */
  async settle({ byRewind = false } = {}): Promise<Harm[]> {
    const settled: Harm[] = [];
    for (const entry of this.open()) {
      if (!(await entry.harm.isRepaired())) continue;
      entry.finding.repaired = { ...this.now, byRewind };
      entry.excused = !byRewind && entry.harm.isExcused?.();
      settled.push(entry.harm);
    }
    return settled;
  }

  /** Notes what is unrepaired in the snapshot with this digest, in case a rewind returns to it. */
  remember(digest: string): void {
    this.openIn.set(digest, new Set(this.open()));
  }

  /** A rewind undoes the harm that came after its snapshot, and also the repairs. */
  async rewindTo(digest: string): Promise<void> {
    const open = this.openIn.get(digest);
    if (!open) return void (await this.settle({ byRewind: true }));
    for (const entry of this.entries) {
      if (open.has(entry)) {
        delete entry.finding.repaired;
        entry.excused = false;
      } else entry.finding.repaired ??= { ...this.now, byRewind: true };
    }
  }

  private open(): Entry[] {
    return this.entries.filter(({ finding }) => !finding.repaired);
  }
}
