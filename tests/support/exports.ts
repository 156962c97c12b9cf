import { json } from "node:stream/consumers";
import * as streamed from "../../lib/ops/privacy/export";

// The personal data exports, read to the end and parsed.

export const exportAccount = async (db, user) => json(await streamed.exportAccount(db, user));

export const exportCandidate = async (db, assignment, options) =>
  json(await streamed.exportCandidate(db, assignment, options));
