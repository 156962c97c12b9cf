"use server";

import { z } from "zod";
import { db, readViewer } from "@/app/_server/context";
import { type Failure, parseInput, withRefresh } from "@/app/_server/input";
import { setChecklistDismissed } from "@/lib/people/auth/admin/setup-checks";

export async function dismissChecklistAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(async () =>
    setChecklistDismissed(db(), await readViewer(), parseInput(z.stringbool(), form.get("dismissed"))),
  );
}
