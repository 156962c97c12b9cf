import { ArrowRight } from "lucide-react";
import Link from "next/link";
import type { ReactElement } from "react";
import { bank } from "@/app/_server/context";
import { guestsAdmitted, signUpRule } from "@/app/_server/sign-up";
import { withQuery } from "@/app/_ui/urls";
import { suggestedOrder } from "@/lib/learning/study/next-step";

async function firstStep(): Promise<{ href: string; label: string; note: string }> {
  const [first] = suggestedOrder((await bank()).scenarios);
  const href = first ? `/scenarios/${first.id}` : "/questions";
  if (!(await guestsAdmitted())) {
    if ((await signUpRule()).mode === "invitation")
      return { href: withQuery("/sign-in", { next: href }), label: "Sign in", note: "New accounts are by invitation." };
    const note = first ? "Your first scenario opens straight after." : "You need one to answer questions here.";
    return { href: withQuery("/sign-up", { next: href }), label: "Create an account", note };
  }
  return first
    ? { href, label: "Try a scenario", note: "It opens a terminal. No account needed." }
    : { href, label: "Try the questions", note: "No account needed." };
}

/**
 * The main button. It leads to a scenario, the questions or sign-up, depending on what this instance lets a visitor do.
 */
export async function CallToAction(): Promise<ReactElement> {
  const { href, label, note } = await firstStep();
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-2">
      <Link href={href} prefetch={false} className="button primary h-11 px-5 text-base">
        {label} <ArrowRight size={17} aria-hidden />
      </Link>
      <p className="text-muted">{note}</p>
    </div>
  );
}
