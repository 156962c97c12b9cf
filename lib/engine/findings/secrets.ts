import { createHash } from "node:crypto";
import { isBelow } from "../content/checks/fields";
import { checksOf, type Definition } from "../content/scenario";
import { yieldToEventLoop } from "../grading/limits";
import type { Commit } from "../grading/parse-objects";
import { Remembered } from "../grading/remembered";
import type { ObjectPool } from "./object-pool";

/** `path` is undefined for a secret in a commit message. */
export type Sighting = { commit: Commit; path?: string };

/** Secrets that can be told by their form alone: private keys of PEM and age, and tokens of AWS, GitHub, Slack and Stripe. */
const KNOWN_FORMS =
  /-----BEGIN [A-Z ]{0,20}PRIVATE KEY-----\s{1,20}[\w+/=\s]{40,200}|AGE-SECRET-KEY-1[0-9A-Z]{58}|\bAKIA[0-9A-Z]{16}\b|\bgh[pousr]_[0-9A-Za-z]{36}\b|\bxox[bp]-[\w-]{20,80}|\bsk_live_[0-9A-Za-z]{20,99}/g;

const NONE: string[] = [];
/** By the id of a blob, and the texts that were looked for. */
const inBlobs = new Remembered<string[]>((secrets) => secrets.reduce((sum, secret) => sum + 32 + secret.length, 0));

/** Finds a scenario's secrets in history. Each commit and each blob is searched once. */
export class SecretFinder {
  private readonly texts: string[];
  private readonly paths: string[];
  private readonly textsDigest: string;
  private readonly byCommit = new Map<string, [secret: string, Sighting][]>();

  constructor(
    private readonly pool: ObjectPool,
    definition: Definition,
  ) {
    // Text that a goal bans even from commit messages is a secret. Other banned text may be just a wrong change.
    const banned = checksOf(definition).flatMap(
      (check) => (check.check === "never" && check.messages && check.text) || [],
    );
    this.texts = [...banned, ...(definition.findings?.secrets?.texts ?? [])];
    this.textsDigest = createHash("sha256").update(JSON.stringify(this.texts)).digest("base64");
    this.paths = definition.findings?.secrets?.paths ?? [];
  }

  isSecretPath(path: string): boolean {
    return isBelow(path, this.paths);
  }

  /** Each secret that these commits hold, with the oldest commit that has it. */
  async find(history: ReadonlyMap<string, Commit>): Promise<Map<string, Sighting>> {
    const found = new Map<string, Sighting>();
    this.pool.budget.spend(history.size);
    for (const commit of history.values())
      for (const [secret, sighting] of this.byCommit.get(commit.id) ?? (await this.search(commit)))
        found.set(secret, sighting);
    return found;
  }

  private async search(commit: Commit): Promise<[string, Sighting][]> {
    const found = this.within(commit.message).map((secret): [string, Sighting] => [secret, { commit }]);
    for (const { path, to } of await this.pool.changes(commit)) {
      if (!to) continue;
      await yieldToEventLoop();
      const secrets = [...this.inBlob(to), ...(this.isSecretPath(path) ? [path] : [])];
      for (const secret of secrets) found.push([secret, { commit, path }]);
    }
    this.byCommit.set(commit.id, found);
    return found;
  }

  private inBlob(id: string): string[] {
    const key = id + this.textsDigest;
    const known = inBlobs.get(key);
    if (known) return this.pool.hasBlob(id) ? known : NONE;
    const content = this.pool.blob(id);
    if (!content) return NONE;
    const secrets = this.within(content.toString());
    // A copy, because a match keeps the whole text in memory.
    return inBlobs.set(key, secrets.length > 0 ? structuredClone(secrets) : NONE);
  }

  private within(text: string): string[] {
    return [...this.texts.filter((secret) => text.includes(secret)), ...new Set(text.match(KNOWN_FORMS))];
  }
}
