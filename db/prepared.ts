import type { Db } from "./client";

/** For a statement that most pages run: Drizzle builds it once for each pool, and Postgres parses it once a connection. */
export function prepared<Statement>(
  name: string,
  build: (db: Db) => { prepare(name: string): Statement },
): (db: Db) => Statement {
  const statements = new WeakMap<Db, Statement>();
  return (db: Db): Statement => {
    const statement = statements.get(db) ?? build(db).prepare(name);
    statements.set(db, statement);
    return statement;
  };
}
