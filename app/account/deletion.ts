import { z } from "zod";

export const DELETION_FIELD = { name: "confirmation", label: "Type “delete” to confirm" };

export const deletionSchema = z
  .string()
  .trim()
  .toLowerCase()
  .pipe(z.literal("delete", "Type “delete” to confirm. Nothing was deleted."));
