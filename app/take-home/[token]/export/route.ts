import { notFound } from "next/navigation";
import { db } from "@/app/_server/context";
import { streamDownload, withTextErrors } from "@/app/_server/download";
import { orNotFound } from "@/app/_server/input";
import { findCandidate } from "@/lib/assessing/assessments/hiring/candidates";
import { exportCandidate } from "@/lib/ops/privacy/export";

async function send({ signal }: Request, { params }: { params: Promise<{ token: string }> }): Promise<Response> {
  const { assignment, user } = (await findCandidate(db(), (await params).token)) ?? notFound();
  return streamDownload(
    "gitproof take-home",
    "json",
    await orNotFound(exportCandidate(db(), { ...assignment, candidateId: user.id }, { judged: false })),
    { signal },
  );
}

export const GET = withTextErrors(send);
