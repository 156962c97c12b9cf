import { LRUCache } from "lru-cache";
import { cookies, headers } from "next/headers";
import { cache } from "react";
import { candidatesFromCookies } from "@/lib/assessing/assessments/hiring/sitter";
import { listLiveSittings, type SittingSummary } from "@/lib/assessing/sittings/live-sittings";
import { urlOf } from "@/lib/base/settings";
import type { Bank } from "@/lib/engine/content/item";
import type { Pack } from "@/lib/engine/content/pack";
import type { QuestionLists } from "@/lib/engine/questions/filter";
import type { SandboxHost } from "@/lib/engine/sandbox/host";
import { openHost } from "@/lib/engine/sandbox/open-host";
import { embargoedItems } from "@/lib/learning/answers/embargo";
import { type LogVersion, logVersion } from "@/lib/learning/answers/log-reader";
import { loadProgress, masteredIn, type Progress } from "@/lib/learning/answers/progress";
import { usableBank } from "@/lib/learning/attempts/usable-bank";
import { loadMastery, type Mastery } from "@/lib/learning/mastery/load";
import { loadBookmarks } from "@/lib/learning/study/bookmarks";
import { mayHaveShell } from "@/lib/people/auth/accounts";
import { findViewer, type Viewer } from "@/lib/people/auth/sign-ins";
import type { Site } from "@/lib/people/mail";
import { practicePack } from "./catalogue";
import { db } from "./db";
import { settings } from "./settings";

// The sandbox host is created on first use, because the build imports this file when no server is running.
let sandboxes: Promise<SandboxHost> | undefined;

export { db, settings };

export function host(): Promise<SandboxHost> {
  sandboxes ??= openHost(settings()).catch((error: unknown) => {
    sandboxes = undefined;
    throw error;
  });
  return sandboxes;
}

/** The cookies as they are now, including one that this request has just set. */
export async function cookieHeader(): Promise<string> {
  return (await cookies())
    .getAll()
    .map(({ name, value }) => `${name}=${encodeURIComponent(value)}`)
    .join("; ");
}

export async function readViewer(): Promise<Viewer | undefined> {
  return findViewer(db(), settings(), await cookieHeader());
}

/**
 * The origin for links, and whether mail is set up. The request's Host header is used only if there is no public URL
 * and no mail. Anyone can forge that header, so it must never reach an emailed link.
 */
export async function site(): Promise<Site> {
  const { PUBLIC_URL, SMTP_URL } = settings();
  return {
    origin: PUBLIC_URL || SMTP_URL ? urlOf(settings()) : `http://${(await headers()).get("host")}`,
    mail: Boolean(SMTP_URL),
  };
}

export const viewer: () => Promise<Viewer | undefined> = cache(readViewer);

const version: () => Promise<LogVersion | undefined> = cache(async () => {
  const user = await viewer();
  return user && logVersion(db(), user.id);
});

export const progress: () => Promise<Progress> = cache(async () =>
  loadProgress(db(), (await viewer())?.id, await version()),
);

export const questionLists: () => Promise<QuestionLists> = cache(async () => {
  const [userProgress, bookmarked] = await Promise.all([progress(), loadBookmarks(db(), (await viewer())?.id)]);
  return { mastered: masteredIn(userProgress), bookmarked, selfMarks: userProgress.selfMarks };
});

export const mastery: () => Promise<Mastery> = cache(async () =>
  loadMastery(db(), { pack: await practicePack(), user: await viewer(), version: await version() }),
);

export const underWay: () => Promise<SittingSummary[]> = cache(async () =>
  listLiveSittings(db(), (await viewer())?.id),
);

/** The ids of the items in this browser's live sittings: those of the viewer, and those of any candidate. */
export const embargoed: () => Promise<Set<string>> = cache(async () => {
  const sitter = (await underWay()).length > 0 ? await viewer() : undefined;
  const users = [sitter, ...(await candidatesFromCookies(db(), settings(), await cookieHeader()))];
  return new Set(
    (await Promise.all(users.map((user) => embargoedItems(db(), user?.id)))).flatMap((items) => [...items]),
  );
});

/** Cached briefly, because finding the items that this machine can run means searching its disk for programs. */
const runnable = new LRUCache<Pack, Bank>({
  max: 1,
  ttl: 10_000,
  memoMethod: (pack) => usableBank(pack, { shell: true }),
});

/** What is open for practice on this server, whoever asks. */
export async function runnableBank(): Promise<Bank> {
  return runnable.memo(await practicePack());
}

/** What the viewer can practise now. */
export const bank: () => Promise<Bank> = cache(async () => {
  const shell = mayHaveShell(await host(), await viewer());
  const closed = await embargoed();
  return shell && closed.size === 0 ? runnableBank() : usableBank(await practicePack(), { shell, closed });
});
