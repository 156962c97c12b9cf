import type { NextRequest } from "next/server";
import { z } from "zod";
import { withheldItems } from "@/app/_server/catalogue";
import { db, host } from "@/app/_server/context";
import { parseInput } from "@/app/_server/input";
import { jsonReply } from "@/app/_server/json-route";
import { graphAt, loadReplay, type ReportItemRef } from "@/lib/assessing/assessments/hiring/replay";
import { graphRequestSchema } from "@/lib/engine/pictures/graph-request";

type ItemProps = { params: Promise<{ position: string }> };

/** Finds the assignment that a request names, and throws unless its sender may read the report. */
type Authorise<Props> = (props: Props) => Promise<Omit<ReportItemRef, "position">>;
type Handler<Props> = (request: NextRequest, props: Props) => Promise<Response>;

export const positionSchema = z.coerce.number().int().min(1).max(10_000);

function jsonOrNothing(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const requestSchema = z.string().transform(jsonOrNothing).pipe(graphRequestSchema);

/** `?blind` can only hide a name. It cannot show one that `authorise` hides. */
async function itemIn<Props extends ItemProps>(
  request: NextRequest,
  props: Props,
  authorise: Authorise<Props>,
): Promise<ReportItemRef> {
  const report = await authorise(props);
  const blind = report.blind || request.nextUrl.searchParams.has("blind");
  return {
    ...report,
    blind,
    withheld: await withheldItems(report.assignment.org.id),
    position: parseInput(positionSchema, (await props.params).position),
  };
}

/** The `GET` of `replay/[position]`, for each kind of viewer. */
export function replayRoute<Props extends ItemProps>(authorise: Authorise<Props>): Handler<Props> {
  return (request, props) => jsonReply(async () => loadReplay(db(), await itemIn(request, props, authorise)));
}

/** The `GET` of `graph/[position]`, for each kind of viewer. */
export function graphRoute<Props extends ItemProps>(authorise: Authorise<Props>): Handler<Props> {
  return (request, props) =>
    jsonReply(async () => {
      const item = await itemIn(request, props, authorise);
      const frame = parseInput(z.coerce.number().int().min(0), request.nextUrl.searchParams.get("frame") ?? 0);
      const asked = parseInput(requestSchema, request.nextUrl.searchParams.get("request") ?? "{}");
      return graphAt(db(), { ...item, frame, request: asked, host: await host() });
    });
}
