import { eq } from "drizzle-orm";
import { attempts } from "../../db/schema";
import { createAssessment } from "../../lib/assessing/assessments/assessments";
import { specSchema } from "../../lib/assessing/assessments/spec";
import { startAssignment } from "../../lib/assessing/assessments/start-assignment";
import { combine, readPacks } from "../../lib/engine/content/packs";
import { beginAttempt } from "../../lib/learning/attempts/begin";
import { ensureVariant } from "../../lib/learning/attempts/variants";
import { sittingOf } from "../../lib/ops/demo/scripted-taker";
import { examsIn, quiz, section } from "./exams";
import { INCIDENT_PACK } from "./folders";
import { organisation } from "./organisations";
import { host } from "./sandbox";

export const PACKS = INCIDENT_PACK;
const { builtIn, extras } = readPacks({ PACKS });
export const pack = combine(builtIn, extras);

/** A colleague pushes first in this one, and it draws one of two faults. */
export const INCIDENT = "wrong-total";
export const scenario = pack.scenarios.get(INCIDENT);
const SEEDS = { "bad-commit": 0, "lost-fix": 1 };

export const practiseIncident = (db, user, more = {}) => beginAttempt(db, { host, user, scenario, ...more });

/** Repairs either fault, and pushes nothing. */
export const REPAIR =
  "sed -i 's/^  sum=.*/  sum=$((sum + price))/' total; sed -i 's/ + / - /' change; git commit -qam 'Repair the till'";

/** Starts an exam that has only this incident. */
export async function sitIncident(db, user, incident = scenario) {
  const bank = { questions: new Map(), scenarios: new Map([[incident.id, incident]]) };
  const blueprint = { ...quiz, minutes: 30, sections: [section({ scenarios: 1, only: [incident.id] })] };
  return sittingOf(db, await examsIn(db).start(user, blueprint, bank));
}

/** An organisation whose take-home is that incident. `begin` starts a candidate on the fault that it is given. */
export async function incidentTakeHome(db) {
  const org = await organisation(db);
  const fields = { kind: "take-home", title: "Senior engineer", minutes: 30, credit: "partial", ownTools: true };
  const spec = specSchema.parse({ ...fields, items: [{ id: INCIDENT }] });
  const assessment = await createAssessment(db, org.access, { pack, spec });
  async function begin(fault, name = "Robin Candidate") {
    const { user, assignment } = await org.invite(assessment, { name });
    const sittingId = await startAssignment(db, { host, pack, user }, assignment);
    const variant = await ensureVariant(db, { host, scenario, seed: SEEDS[fault] });
    await db.update(attempts).set({ variantId: variant.id }).where(eq(attempts.sittingId, sittingId));
    const begun = await sittingOf(db, sittingId);
    return { ...begun, item: begun.items[0], user, assignment, variant };
  }
  return { org, assessment, begin };
}
