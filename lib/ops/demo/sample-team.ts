import { one } from "../../../db/client";
import { type Assessment, createAssessment } from "../../assessing/assessments/assessments";
import { template } from "../../assessing/assessments/templates";
import { builtInPack } from "../../engine/content/pack";
import type { User } from "../../people/auth/accounts";
import { updatePerson } from "../../people/orgs/people";
import { ensureTeam } from "../../people/orgs/teams";
import { seeded } from "../simulation/random";
import { backdate, scheduleOf } from "./sample-times";
import { addMember, type Member, type Stage, sitAsTeam } from "./staging";

/** What each domain adds to the chance of a right answer, so that the heat map has strengths and gaps. */
const DOMAIN_BIAS: Record<string, number> = { fundamentals: 0.2, branching: 0.15, rewriting: -0.35, recovery: -0.25 };
const ROUNDS = [
  { title: "Sample skills check", daysAgo: 30, improvement: 0 },
  { title: "Sample skills check, round 2", daysAgo: 1, improvement: 0.12 },
];

/** Has the users sit two rounds of a skills check. */
export async function addSampleTeam(stage: Stage, users: User[]): Promise<void> {
  const { db, host, access } = stage;
  const pack = builtInPack();
  const random = seeded("sample team");
  const team = await ensureTeam(db, access, "Sample team");
  const members: Member[] = [];
  for (const user of users) {
    const member = await addMember(stage, { user });
    await updatePerson(db, access, { personId: member.person.id, role: "member", teamIds: [team.id] });
    members.push(member);
  }
  const skills = new Map(members.map((member) => [member, 0.45 + 0.4 * random()]));
  const base = template(one(pack.roles), "team");
  // Building a variant for each member's scenarios would take most of a minute.
  const draws = base.draws.filter(({ what }) => what === "question");

  let previous: Assessment | undefined;
  for (const { title, daysAgo, improvement } of ROUNDS) {
    const spec = { ...base, title, draws, minutes: 40 };
    const assessment = await createAssessment(db, access, { pack, spec, previous, shell: host.isolation.isolated });
    const sat = await sitAsTeam(stage, {
      assessment,
      members,
      knows: (member, { domain }) => random() < (skills.get(member) ?? 0) + (DOMAIN_BIAS[domain] ?? 0) + improvement,
    });
    await Promise.all(sat.map((begun) => backdate(db, begun, scheduleOf(begun, { daysAgo, random }))));
    previous = assessment;
  }
}
