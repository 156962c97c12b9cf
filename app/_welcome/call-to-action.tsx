import { ArrowRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { bank } from "@/app/_server/context";
import { reader } from "@/app/_server/lessons";
import { guestsAdmitted, signUpRule } from "@/app/_server/sign-up";
import { withQuery } from "@/app/_ui/urls";
import { ordinaryScenarios } from "@/lib/engine/content/item";
import { currentCourse, nextInCourse, nextTopicLesson } from "@/lib/learning/study/lesson-path";
import { suggestedOrder } from "@/lib/learning/study/next-step";

async function firstStep(): Promise<{ href: string; label: string; note: string }> {
  const [first] = suggestedOrder(ordinaryScenarios(await bank()));
  const href = first ? `/scenarios/${first.id}` : "/questions";
  if (!(await guestsAdmitted())) {
    if ((await signUpRule()).mode === "invitation")
      return { href: withQuery("/sign-in", { next: href }), label: "Sign in", note: "New accounts are by invitation." };
    const note = first ? "Your first scenario opens next." : "You need an account to answer questions here.";
    return { href: withQuery("/sign-up", { next: href }), label: "Create an account", note };
  }
  return first
    ? { href, label: "Try a scenario", note: "It opens a terminal. No account needed." }
    : { href, label: "Try the questions", note: "No account needed." };
}

/**
 * The first course, which anyone can read, and then a scenario, the questions or sign-up, depending on what this
 * instance lets a visitor do.
 */
export async function CallToAction(): Promise<ReactElement> {
  const [step, pack, own] = await Promise.all([firstStep(), practicePack(), reader()]);
  const course = currentCourse(pack, own);
  const lesson = course ? nextInCourse(pack, course, own.done) : nextTopicLesson(pack, own);
  const learn = lesson && {
    href: `/lessons/${lesson.id}`,
    ...(own.done.size === 0
      ? { label: "Start learning", note: `New to Git? Begin with “${(course ?? lesson).title}”.` }
      : { label: "Continue learning", note: `Next: ${lesson.title}.` }),
  };
  return (
    <div className="grid gap-3">
      {(learn ? [learn, step] : [step]).map(({ href, label, note }, nth) => (
        <div key={href} className="flex flex-wrap items-center gap-x-4 gap-y-2">
          <Link
            href={href}
            prefetch={false}
            className={`button h-11 min-w-48 px-5 text-base ${nth === 0 ? "primary" : ""}`}
          >
            {label} <ArrowRight size={17} aria-hidden />
          </Link>
          <p className="text-muted">{note}</p>
        </div>
      ))}
    </div>
  );
}
