import type { z } from "zod";
import type { Db } from "../../../db/client";
import type { Pack } from "../../engine/content/pack";
import type { Access } from "../../people/orgs/access";

/** `withheld` has the reserved items that the organisation may not see. */
export type Call<Input> = {
  db: Db;
  access: Access;
  pack: Pack;
  withheld: ReadonlySet<string>;
  shell: boolean;
  id: string;
  input: Input;
};

/** `input` is the query of a GET, and otherwise the body. `{id}` in the path is a UUID. */
export type Operation<Input = never, Output = unknown> = {
  name: string;
  summary: string;
  method: "GET" | "POST" | "PATCH" | "DELETE";
  path: string;
  status?: number;
  input?: z.ZodType;
  output: z.ZodType<Output>;
  run(call: Call<Input>): Promise<Output>;
};

export function operation<Input, Output>(
  definition: Operation<Input, Output> & { input?: z.ZodType<Input> },
): Operation {
  return definition;
}
