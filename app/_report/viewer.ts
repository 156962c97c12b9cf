import type { Failure } from "@/app/_server/input";
import type { Fields } from "@/app/_ui/action-button";
import type { Access } from "@/lib/people/orgs/access";

/** Who reads a report, and what they may do. With nothing but `base`, they can only read it. */
export type ReportViewer = {
  /** The path under which their `replay/[position]` and `graph/[position]` routes are. */
  base: string;
  /** Whether the taker is shown by code, with their name masked in their work. */
  blind?: boolean;
  /** A shared link has none, and does not show why points were changed. */
  userId?: string;
  /** Whether the score leaves out others' marks and any change of points. */
  ownMarksOnly?: boolean;
  /** Whether they see the questions' right answers, the rubrics and the model answers, and an incident's cause and unseen goals. */
  seesKeys?: boolean;
  /** The ids of the items of which they see only the points and the counts. */
  withheld?: ReadonlySet<string>;
  /** If they may score open answers. The form sends `fields`, and the assignment's `id`, `position` and `made`. */
  marking?: { action: (form: FormData) => Promise<Failure | undefined>; fields: Fields };
  /** A manager also sees the notes and everyone's marks, and may change points. */
  manager?: Access;
};
