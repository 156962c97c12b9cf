import { sql } from "drizzle-orm";
import { organisation } from "./organisations";

/**
 * An organisation and an instance in which every list has `size` rows, and `teams` teams. Many rows share a name or a
 * time, so that an order with no tie-break shows. The owner has the sittings, certificates and reports.
 */
export async function longLists(db, { size, teams }) {
  const org = await organisation(db);
  const items = [{ id: "reset-keep-staged" }];
  const assessment = await org.assessment({ items, passMark: 50 });
  const member = await org.join("member", "Émile");
  const { sitting } = await org.sit(await org.assign(assessment, member));
  const rows = sql`generate_series(1, ${size}::int) as n`;
  const owner = org.owner.id;
  const statement = {
    ...{ name: "Holder", email: null, examId: "associate", title: "Associate", summary: "", sections: [] },
    ...{ questions: 1, scenarios: 0, minutes: 1, passMark: 50, share: 1 },
  };
  const statements = [
    sql`insert into people (org_id, role, name, email, token, invited_until)
      select ${org.id}, 'member', 'Trainee ' || n / 2, 't' || n || '@example.com', gen_random_uuid(),
        now() + interval '1 day' * case when n % 10 = 0 then -1 else 1 end from ${rows}`,
    sql`insert into teams (org_id, name) select ${org.id}, 'Squad ' || n from generate_series(0, ${teams}::int - 1) as n`,
    sql`insert into team_members (team_id, person_id) select teams.id, people.id from people join teams
      on teams.org_id = people.org_id and teams.name = 'Squad ' || substring(email from '^t(\\d+)@')::int % ${teams}
      where people.org_id = ${org.id}`,
    sql`insert into audit_events (org_id, actor_id, text) select ${org.id}, ${owner}, 'Event ' || n from ${rows}`,
    sql`insert into assessments (org_id, spec, drawn, created_at)
      select org_id, (spec::jsonb || jsonb_build_object('title', 'Round ' || n))::json, drawn,
        created_at - n * interval '100 microseconds' from assessments, ${rows} where id = ${assessment.id}`,
    sql`insert into assignments (assessment_id, person_id)
      select id, ${member.person.id} from assessments where org_id = ${org.id} on conflict do nothing`,
    sql`insert into api_tokens (org_id, name, hash) select ${org.id}, 'Token ' || n, gen_random_uuid() from ${rows}`,
    sql`with hook as (insert into webhooks (org_id, url, secret, switched_off_at)
        values (${org.id}, 'https://hooks.example.com/results', 'none', now()) returning id)
      insert into outbox (kind, webhook_id, payload, due_at, error)
      select 'webhook', id, '{}', null, case when n % 10 = 0 then 'It answered 500.' end from hook, ${rows}`,
    sql`insert into users (role, name, email) select 'member', 'Learner ' || n, gen_random_uuid() || '@example.com' from ${rows}`,
    sql`insert into organisations (name) select 'Company ' || n from ${rows}`,
    sql`insert into admin_events (actor_id, text) select ${owner}, 'Change ' || n from ${rows}`,
    sql`insert into account_invitations (email, hash, mailed_hash, expires_at)
      select gen_random_uuid() || '@example.com', gen_random_uuid(), gen_random_uuid(), now() + interval '1 day' from ${rows}`,
    sql`insert into reports (id, user_id, item_id, item_hash, text)
      select gen_random_uuid(), ${owner}, ${items[0].id}, '', 'Problem ' || n from ${rows}`,
    sql`with copies as (
        insert into sittings (user_id, kind, source_id, terms, secret, deadline, ended_at, graded_at, grade_error)
        select ${owner}, 'exam', 'associate', terms, secret, deadline, ended_at, graded_at,
          case when n <= 120 then 'A step was skipped.' end
        from sittings, ${rows} where id = ${sitting.id} returning id)
      insert into certificates (user_id, sitting_id, statement) select ${owner}, id, ${JSON.stringify(statement)}::json from copies`,
  ];
  for (const each of statements) await db.execute(each);
  return { org, assessment, member };
}
