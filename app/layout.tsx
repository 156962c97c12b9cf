import type { Metadata } from "next";
import type { ReactElement, ReactNode } from "react";
import { countGradingFaults } from "@/lib/assessing/sittings/grading-queue";
import { describeError } from "@/lib/base/faults";
import { countOpenReports } from "@/lib/learning/study/reports";
import { lacksWorker } from "@/lib/ops/jobs/heartbeat";
import type { User } from "@/lib/people/auth/accounts";
import { ownerOf } from "./_question/aloud/owner";
import { RecordingsGuard } from "./_question/aloud/recordings-guard";
import { db, settings, underWay, viewer } from "./_server/context";
import { signUpRule } from "./_server/sign-up";
import { Header } from "./_ui/header";
import { TranslationGuard } from "./_ui/translation-guard";
import { TimeZoneReporter } from "./account/time-zone-reporter";
import { SittingBanner } from "./sittings/sitting-banner";
import "./globals.css";

export const dynamic = "force-dynamic";

export const metadata: Metadata = {
  title: { default: "Gitproof", template: "%s · Gitproof" },
  description: "Learn, prove and assess Git skill, with real Git graded by the state of the repository.",
};

function orElse<T>(fallback: T): (error: unknown) => T {
  return (error) => {
    describeError(error, "Part of the page's header could not be loaded");
    return fallback;
  };
}

/** What waits for the administrator under Problems. */
async function countProblems(admin: User): Promise<number> {
  const [reports, faults, noWorker] = await Promise.all([
    countOpenReports(db(), admin),
    countGradingFaults(db(), admin),
    lacksWorker(db(), settings()),
  ]);
  return reports + faults.leftOut + faults.unfinished + Number(noWorker);
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  // If the database is down, the layout must still render, so that the page can show the error inside it.
  const user = await viewer().catch(orElse(null));
  const [live, reports, rule] = await Promise.all([
    underWay().catch(orElse([])),
    user?.role === "admin" ? countProblems(user).catch(orElse(0)) : undefined,
    user === undefined || user?.role === "guest" ? signUpRule().catch(orElse(undefined)) : undefined,
  ]);
  return (
    <html lang="en-GB">
      <body className="flex min-h-dvh flex-col lg:has-[[data-fills-window]]:h-dvh">
        <TranslationGuard />
        <a href="#main" className="button fixed top-1 left-1 z-50 not-focus:sr-only">
          Skip to content
        </a>
        <Header user={user} reports={reports} signUp={rule?.mode !== "invitation"} sitting={live.length > 0} />
        {settings().DEMO && (
          <aside aria-label="Demo" className="border-b bg-accent/10 px-4 py-1.5 text-xs">
            <strong>Sample data.</strong> The people here are made up, and everything is deleted when this demo stops.
          </aside>
        )}
        {settings().ISOLATION === "off" && (
          <aside aria-label="Personal mode" className="border-b bg-warn/10 px-4 py-1.5 text-xs text-warn">
            <strong>Personal mode.</strong> This machine has no sandbox isolation, so a terminal can reach your own
            files. Only the administrator gets one.
          </aside>
        )}
        {user && !user.timeZone && <TimeZoneReporter />}
        {user !== null && <RecordingsGuard owner={ownerOf(user)} />}
        <SittingBanner live={live} />
        <main id="main" className="flex min-h-0 flex-1 flex-col">
          {children}
        </main>
      </body>
    </html>
  );
}
