import { sql } from "drizzle-orm";
import { type Db, one } from "../../../db/client";
import { users } from "../../../db/schema";
import { type Assessment, createAssessment } from "../../assessing/assessments/assessments";
import { assignPeople } from "../../assessing/assessments/assign";
import { listAssignments } from "../../assessing/assessments/assignments";
import { inviteCandidate } from "../../assessing/assessments/hiring/candidates";
import { type Spec, specSchema } from "../../assessing/assessments/spec";
import { submitSitting } from "../../assessing/sittings/ending";
import { builtInPack } from "../../engine/content/pack";
import { typeOf } from "../../engine/questions/question-types";
import { loadVariant } from "../../learning/attempts/variants";
import { issueCookie } from "../../people/auth/sign-ins";
import { answerQuestions, saveSolution, solve, untilGraded } from "../demo/scripted-taker";
import { addMember, begin, createSampleOrganisation, type Stage } from "../demo/staging";
import type { Instance } from "./instance";

const QUESTIONS_PER_DOMAIN = { team: 2, "take-home": 1 };
const SCENARIOS = [
  { id: "recover-deleted-branch", points: 3 },
  { id: "rejected-push", points: 3 },
];

/** `page` and `csv` are paths. `shows` is text that only the real page has. */
export type SeededResults = { cookie: string; page: string; csv: string; shows: string };

/** Two graded sittings of one assessment: one with every item right, and one with none. */
type Models = { right: string; wrong: string };

async function sit(stage: Stage, assessment: Assessment, right: boolean): Promise<string> {
  const { db, host, access } = stage;
  const assessmentId = assessment.id;
  const name = right ? "Ada Right" : "Bo Wrong";
  if (assessment.spec.kind === "team") {
    const user = one(await db.insert(users).values({ role: "member", name }).returning());
    const { person } = await addMember(stage, { user });
    await assignPeople(db, access, { assessmentId, personIds: [person.id] });
  } else await inviteCandidate(db, access, { assessmentId, name, days: 7, extraMinutes: 0 });
  const assignment = one((await listAssignments(db, access, assessmentId)).filter((each) => each.name === name));
  const user = one(await db.select().from(users).where(sql`${users.id} = ${assignment.userId}`));
  const begun = await begin(stage, { user, assignment });
  await answerQuestions(db, begun, () => right);
  for (const item of begun.items)
    if (right && item.kind === "scenario")
      await saveSolution(db, item, await solve(host, await loadVariant(db, item.attempt.variantId)));
  await submitSitting(db, begun.own);
  await untilGraded(db, begun.sitting.id);
  return begun.sitting.id;
}

/** Adds graded sittings. Each item is a copy from one of the models, chosen by the taker's ability and by chance. */
export function copySittings(db: Db, assessment: Assessment, { right, wrong }: Models, count: number): Promise<void> {
  const team = sql`${assessment.spec.kind === "team"}::boolean`;
  const statements = [
    sql`create temporary table takers (n int, name text, email text, user_id uuid, person_id uuid, assignment_id uuid,
      sitting_id uuid, ability float8, started_at timestamptz, used interval) on commit drop`,
    sql`insert into takers
      select n, (array['Amara', 'Björn', 'Chen', 'Dana', 'Émile', 'Farid', 'Grace'])[1 + n % 7] || ' '
          || (array['Okafor', 'Novak', 'Silva', 'Tanaka', 'Weber'])[1 + n % 5] || ' ' || n,
        'taker' || n || '@example.com', gen_random_uuid(), gen_random_uuid(), gen_random_uuid(), gen_random_uuid(),
        0.3 + 0.65 * random(), now() - interval '2 hours' - n * interval '1 minute', (10 + 50 * random()) * interval '1 minute'
      from generate_series(1, ${count}::int) as n`,
    sql`insert into users (id, role, name)
      select takers.user_id, model.role, takers.name from takers, users model
      where model.id = (select user_id from sittings where id = ${right})`,
    sql`insert into people (id, org_id, user_id, name, email, role)
      select person_id, ${assessment.orgId}::uuid, user_id, name, email, 'member' from takers where ${team}`,
    sql`insert into assignments (id, assessment_id, person_id, candidate_id, email, created_at)
      select assignment_id, ${assessment.id}::uuid, case when ${team} then person_id end,
        case when not ${team} then user_id end, case when not ${team} then email end, started_at from takers`,
    sql`insert into sittings (id, user_id, kind, source_id, assignment_id, terms, secret, started_at, deadline, ended_at, graded_at)
      select sitting_id, takers.user_id, kind, source_id, takers.assignment_id, terms, secret, takers.started_at,
        takers.started_at + interval '1 hour', takers.started_at + used, takers.started_at + used
      from takers, sittings model where model.id = ${right}`,
    sql`create temporary table picks (sitting_id uuid, user_id uuid, item_id text, kind text, model uuid, attempt_id uuid)
      on commit drop`,
    sql`insert into picks
      select takers.sitting_id, user_id, item_id, kind,
        case when random() < ability then ${right}::uuid else ${wrong}::uuid end, gen_random_uuid()
      from takers, sitting_items item where item.sitting_id = ${right}`,
    sql`insert into sitting_items (sitting_id, position, kind, item_id, item_hash, section, domain, topic, points, draft,
        revision, seconds, result, score)
      select picks.sitting_id, position, item.kind, item.item_id, item_hash, section, domain, topic, points, draft,
        revision, 10 + 110 * random(), result, score
      from picks join sitting_items item on item.sitting_id = model and item.item_id = picks.item_id
      order by picks.sitting_id, position`,
    sql`insert into attempts (id, user_id, scenario_id, variant_id, sitting_id, ended_at)
      select attempt_id, picks.user_id, scenario_id, variant_id, picks.sitting_id, ended_at
      from picks join attempts on attempts.sitting_id = model and scenario_id = item_id`,
    sql`insert into attempt_findings (attempt_id, up_to, result)
      select picks.attempt_id, 0, result from picks join attempts on attempts.sitting_id = model and scenario_id = item_id
      join attempt_findings found on found.attempt_id = attempts.id`,
    sql`insert into snapshots (attempt_id, resumable, format, commands)
      select attempt_id, true, 2, command from picks, unnest(array['git status', 'git log --oneline -' || ceil(random() * 20),
        'git fetch', 'git branch keep-' || left(attempt_id::text, 4), 'git rebase origin/main', 'git push']) as command
      where kind = 'scenario'`,
  ];
  return db.transaction(async (tx) => {
    for (const statement of statements) await tx.execute(statement);
  });
}

/** An organisation with one assessment that has this many graded sittings, at least two. The server must be running. */
export async function seedResults(
  { db, host, settings }: Pick<Instance, "db" | "host" | "settings">,
  { sittings, kind = "team" }: { sittings: number; kind?: Spec["kind"] },
): Promise<SeededResults> {
  const pack = builtInPack();
  const user = one(await db.insert(users).values({ role: "member", name: "Manager" }).returning());
  const access = await createSampleOrganisation(db, { user, name: "Bench", site: { origin: "", mail: false } });
  const questions = pack.domains.flatMap((domain) =>
    [...pack.questions.values()]
      .filter((question) => question.domain === domain.id && typeOf(question).quick)
      .slice(0, QUESTIONS_PER_DOMAIN[kind])
      .map(({ id }) => ({ id })),
  );
  const items = [...questions, ...SCENARIOS];
  const spec = specSchema.parse({ kind, title: "Every domain", minutes: 60, passMark: 60, items });
  const assessment = await createAssessment(db, access, { pack, spec });
  const stage = { db, host, access };
  const models = { right: await sit(stage, assessment, true), wrong: await sit(stage, assessment, false) };
  await copySittings(db, assessment, models, sittings - 2);
  await db.execute(sql`analyze`);
  const page = `/orgs/${access.org.id}/assessments/${assessment.id}`;
  const cookie = await issueCookie(db, settings, user.id);
  return { cookie, page, csv: `${page}/export`, shows: `${sittings} of ${sittings} finished` };
}
