import { notFound } from "next/navigation";
import { db } from "@/app/_server/context";
import { withTextErrors } from "@/app/_server/download";
import { type IdParams, idIn } from "@/app/_server/input";
import { findLogo } from "@/lib/people/orgs/brand/brand";

/** The type is the one that was read from the content, and every reply has `nosniff`, so it can only be an image. */
async function send(_: Request, { params }: { params: IdParams }): Promise<Response> {
  const { type, data } = (await findLogo(db(), { id: await idIn(params) })) ?? notFound();
  return new Response(new Uint8Array(data), {
    headers: {
      "content-type": type,
      "cache-control": "private, max-age=86400, immutable",
      "cross-origin-resource-policy": "same-origin",
    },
  });
}

export const GET = withTextErrors(send);
