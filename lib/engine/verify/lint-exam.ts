import { covers, nounOf, poolOf, type Slot, slotsOf } from "../content/blueprint";
import type { Exam } from "../content/exam";
import type { Pack } from "../content/pack";
import { topicsOf } from "../content/syllabus";
import type { Lint } from "./finding";

/** A pool must be large enough for this many sittings, so that a retake can use only new items. */
const SITTINGS = 2;

function unknownTopics(names: string[], pack: Pack): string[] {
  const topics = topicsOf(pack.domains);
  return names
    .filter((name) => !topics.some((topic) => covers([name], topic)))
    .map((name) => `the syllabus has no "${name}"`);
}

function shortage(slot: Slot, pack: Pack): string[] {
  const { section, difficulty, count } = slot;
  const pool = poolOf(pack, slot).length;
  const what = [difficulty, `${nounOf(slot)}s`].filter(Boolean).join(" ");
  return pool < SITTINGS * count
    ? [`"${section.id}" has ${pool} ${what} to draw from, and two sittings need ${SITTINGS * count}`]
    : [];
}

export function lintExam(exam: Exam, pack: Pack): Lint[] {
  const slots = slotsOf(exam);
  const drawable = slots.flatMap((slot) => poolOf(pack, slot));
  const shared = drawable.find((item, at) => drawable.indexOf(item) !== at);
  return [
    ...unknownTopics(
      exam.sections.flatMap(({ topics }) => topics),
      pack,
    ),
    ...slots.flatMap((slot) => shortage(slot, pack)),
    ...(shared ? [`two sections draw from ${shared.domain}/${shared.topic}`] : []),
    ...(slots.length === 0 ? ["it draws nothing"] : []),
  ].map((message) => ({ message }));
}

export function lintRoles(pack: Pack): Lint[] {
  return pack.roles
    .flatMap(({ topics, exam }) => [
      ...unknownTopics(topics, pack),
      ...(exam && !pack.exams.has(exam) ? [`there is no exam "${exam}"`] : []),
    ])
    .map((message) => ({ message }));
}
