import { pageViewer } from "@/app/_server/auth";
import { db } from "@/app/_server/context";
import { streamDownload, withTextErrors } from "@/app/_server/download";
import { exportAccount } from "@/lib/ops/privacy/export";

async function send({ signal }: Request): Promise<Response> {
  const data = await exportAccount(db(), await pageViewer("/account"));
  return streamDownload("gitproof account", "json", data, { signal });
}

export const GET = withTextErrors(send);
