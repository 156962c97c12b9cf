import { randomUUID } from "node:crypto";
import { text } from "node:stream/consumers";
import { listAssignments } from "../../lib/assessing/assessments/assignments";
import { exportResults } from "../../lib/assessing/assessments/results/csv";
import { loadResults } from "../../lib/assessing/assessments/results/results";
import { builtInPack } from "../../lib/engine/content/pack";
import { answerQuestion } from "../../lib/learning/answers/answering";
import { host } from "./sandbox";

const pack = builtInPack();

const singles = (domain) =>
  [...pack.questions.values()]
    .filter((question) => question.type === "single" && question.domain === domain)
    .map(({ id }) => ({ id }));
export const QUIZ = { items: [...singles("recovery").slice(0, 2), ...singles("remotes").slice(0, 2)], passMark: 60 };
export const TAKE_HOME = {
  kind: "take-home",
  items: [{ id: "merge-or-rebase", points: 3 }, { id: "reset-keep-staged" }],
  passMark: 50,
};
export const resultsOf = async (db, org, { id }) => loadResults(db, await listAssignments(db, org.access, id));
export const csvOf = (db, org, { id }) => text(exportResults(db, org.access, { pack, assessmentId: id }));
export const practise = (db, user, question, id = randomUUID()) =>
  answerQuestion(db, {
    host,
    user,
    question,
    showing: { secret: "s", id },
    hash: question.hash,
    draft: { picked: [0], text: "" },
  });
