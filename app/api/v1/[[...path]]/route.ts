import type { NextRequest } from "next/server";
import { z } from "zod";
import { organisationPack, withheldItems } from "@/app/_server/catalogue";
import { db, host, site } from "@/app/_server/context";
import { jsonReply, readJson } from "@/app/_server/json-route";
import { openApi } from "@/lib/assessing/api/openapi";
import { OPERATIONS } from "@/lib/assessing/api/operations";
import { accessByToken } from "@/lib/assessing/api/tokens";
import { AppError } from "@/lib/base/errors";

function parse(schema: z.ZodType, input: unknown): unknown {
  const { data, error } = schema.safeParse(input);
  if (!error) return data;
  throw new AppError(
    "invalid",
    error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message)).join(" "),
  );
}

async function handle(request: NextRequest, { params }: { params: Promise<{ path?: string[] }> }): Promise<Response> {
  const { path: parts = [] } = await params;
  const here = await site();
  if (request.method === "GET" && parts.join("/") === "openapi.json") return Response.json(openApi(here.origin));

  const id = z.uuid().safeParse(parts[1]).data ?? "";
  const path = `/${(id ? parts.with(1, "{id}") : parts.map(encodeURIComponent)).join("/")}`;
  const operation = OPERATIONS.find((each) => each.method === request.method && each.path === path);
  const response = await jsonReply(async () => {
    const [, token] = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
    const access = token && (await accessByToken(db(), here, token));
    if (!access) throw new AppError("signed-out", "Send an organisation's API token, as: Authorization: Bearer TOKEN");
    if (!operation) throw new AppError("not-found", "There is no such operation. /api/v1/openapi.json lists them.");
    const { input: schema, method } = operation;
    const input =
      schema &&
      parse(schema, method === "GET" ? Object.fromEntries(request.nextUrl.searchParams) : await readJson(request));
    const pack = await organisationPack(access.org);
    const withheld = await withheldItems(access.org.id);
    const shell = (await host()).isolation.isolated;
    return operation.run({ db: db(), access, pack, withheld, shell, id, input: input as never });
  }, operation?.status);
  if (response.status === 401) response.headers.set("www-authenticate", "Bearer");
  return response;
}

export { handle as DELETE, handle as GET, handle as PATCH, handle as POST, handle as PUT };
