import type { Metadata } from "next";
import { notFound } from "next/navigation";
import type { ReactElement } from "react";
import { db, viewer } from "@/app/_server/context";
import { isChecklistDismissed } from "@/lib/people/auth/admin/setup-checks";
import { Checklist } from "./checklist";

export const metadata: Metadata = { title: "Set-up" };

export default async function SetupPage(): Promise<ReactElement> {
  const user = await viewer();
  if (user?.role !== "admin") notFound();
  return (
    <div className="page grid max-w-3xl grid-cols-1 gap-5">
      <Checklist user={user} dismissed={await isChecklistDismissed(db(), user.id)} />
    </div>
  );
}
