import { startSitting } from "../../lib/assessing/sittings/start";
import { sectionSchema } from "../../lib/engine/content/blueprint";
import { builtInPack } from "../../lib/engine/content/pack";
import { addUser } from "./rows";
import { host } from "./sandbox";
import { sittingOf } from "./sittings";

const pack = builtInPack();

export const QUESTION = "reset-keep-staged";
export const SCENARIO = "committed-on-main";

export const section = (fields) =>
  sectionSchema.parse({ id: "a", title: "A", topics: pack.domains.map(({ id }) => id), ...fields });
export const quiz = {
  title: "Quiz",
  minutes: 10,
  passMark: 50,
  sections: [section({ questions: 1, only: [QUESTION] })],
};
export const mixed = { ...quiz, sections: [section({ questions: 1, scenarios: 1, only: [QUESTION, SCENARIO] })] };

/** Shorthand for starting an exam from a blueprint. */
export function examsIn(db) {
  const start = (user, blueprint, bank = pack) =>
    startSitting(db, { host, user, bank, blueprint, kind: "exam", sourceId: "test" });
  const begin = async (blueprint, user = undefined) =>
    sittingOf(db, await start(user ?? (await addUser(db)), blueprint));
  return { start, begin };
}
