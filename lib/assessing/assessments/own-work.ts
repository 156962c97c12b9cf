import { desc, eq, inArray } from "drizzle-orm";
import type { Db } from "../../../db/client";
import { countRows, inOrderOf, loadPage, type Page } from "../../../db/lists";
import { assignments, people, practiceTasks } from "../../../db/schema";
import { type Assignment, selectAssignments } from "./assignments";
import { ownTasks, type Task } from "./practice-tasks";

const PAGE_SIZE = 20;

/** A member's assignments and practice tasks in all of their organisations, newest first. */
export async function pageOwnWork(db: Db, userId: string, page: unknown): Promise<Page<Assignment | Task>> {
  const own = (table: typeof assignments | typeof practiceTasks) =>
    db
      .select({ id: table.id, createdAt: table.createdAt })
      .from(table)
      .innerJoin(people, eq(people.id, table.personId))
      .where(eq(people.userId, userId));
  const work = own(assignments).unionAll(own(practiceTasks)).as("work");
  const listed = () => db.select({ id: work.id }).from(work);
  const withIds = async (ids: string[]): Promise<(Assignment | Task)[]> => [
    ...(await selectAssignments(db, inArray(assignments.id, ids))),
    ...(await ownTasks(db, userId, ids)),
  ];
  return loadPage(
    await countRows(db, listed()),
    page,
    async ({ offset, limit }) =>
      inOrderOf(await listed().orderBy(desc(work.createdAt), work.id).offset(offset).limit(limit), withIds),
    PAGE_SIZE,
  );
}
