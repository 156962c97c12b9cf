import { z } from "zod";
import { CODE_PAGES, type CodePage } from "@/lib/base/text";
import { choicesSchema } from "@/lib/people/orgs/roster/read";

/** The fields that `RosterForm` sends. */
export const sourceSchema = z.object({
  text: z.string().default(""),
  file: z.instanceof(File).optional(),
  codePage: z.enum(Object.keys(CODE_PAGES) as CodePage[]).optional(),
  sheet: z.string().optional(),
  choices: z
    .string()
    .default("")
    .transform((query) => Object.fromEntries(new URLSearchParams(query)))
    .pipe(choicesSchema),
});

/** The preview and the import both read the form with this function, so the import does what the preview showed. */
export async function rosterIn<Input extends z.infer<typeof sourceSchema>>({
  text,
  file,
  ...options
}: Input): Promise<Omit<Input, "text" | "file"> & ({ text: string } | { file: Uint8Array })> {
  return { ...options, ...(file && file.size > 0 ? { file: new Uint8Array(await file.arrayBuffer()) } : { text }) };
}
