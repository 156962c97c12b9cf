import { pageViewer } from "@/app/_server/auth";
import { db } from "@/app/_server/context";
import { streamDownload, withTextErrors } from "@/app/_server/download";
import { exportAccount } from "@/lib/ops/privacy/export";

async function send(): Promise<Response> {
  return streamDownload("gitproof account", "json", await exportAccount(db(), await pageViewer("/account")));
}

export const GET = withTextErrors(send);
