import { count } from "../../base/wording";
import { countsIn, poolOf, sizeOf, slotsOf } from "../../engine/content/blueprint";
import type { Exam } from "../../engine/content/exam";
import { forSeed } from "../../engine/content/for-seed";
import { incidentsOf, isIncident, kindName, ordinaryScenarios } from "../../engine/content/item";
import type { Lesson } from "../../engine/content/lesson";
import type { Pack } from "../../engine/content/pack";
import { combine, readPacks } from "../../engine/content/packs";
import { hasProof, optionsOf, type Question } from "../../engine/content/question";
import type { Scenario } from "../../engine/content/scenario";
import { MAX_QUERY_LENGTH, QUERY_TOO_LONG } from "../../engine/search/limits";
import { search, titleOf } from "../../engine/search/search";
import { type Report, verifyPack } from "../../engine/verify/pack";
import { commandHost } from "./host";
import { indent, note, print, printJson, table, tick } from "./output";
import { packsNamed } from "./paths";

function questionEntry(question: Question): object {
  const { id, domain, topic, difficulty, type, title, prompt, sources, scenario } = question;
  const listed = optionsOf(question).map(({ text, correct }) => ({ text, correct }));
  const options = listed.length > 0 ? listed : undefined;
  return { id, domain, topic, difficulty, type, title, prompt, options, proof: hasProof(question), sources, scenario };
}

/** An incident's scripts depend on its fault, so those of seed 0 are counted. */
function scenarioEntry(scenario: Scenario): object {
  const { id, domain, topic, difficulty, title, solutions, mistakes, varies } = forSeed(scenario, 0);
  const scripts = { solutions: solutions.length, mistakes: mistakes.length };
  return { id, domain, topic, difficulty, title, ...scripts, varies, incident: isIncident(scenario) };
}

function lessonEntry({ id, domain, topic, title, course }: Lesson): object {
  return { id, domain, topic, title, course };
}

function examEntry(exam: Exam, pack: Pack): object {
  const pool = slotsOf(exam).flatMap((slot) => (slot.kind === "question" ? poolOf(pack, slot) : []));
  const { id, title, minutes } = exam;
  return { id, title, minutes, ...sizeOf(exam), incidents: countsIn(exam).incidents, pool: new Set(pool).size };
}

function loadAllContent(options: { pack?: string }): Pack {
  const { builtIn, extras, faults } = readPacks(packsNamed(options));
  return { ...combine(builtIn, extras), faults };
}

export function listContent(options: { json?: boolean; pack?: string }): number {
  const pack = loadAllContent(options);
  for (const { file, message } of pack.faults) note(`Left out ${file}: ${message}`);
  const questions = [...pack.questions.values()];
  const scenarios = [...pack.scenarios.values()];
  const lessons = [...pack.lessons.values()];
  if (options.json) {
    const exams = [...pack.exams.values()].map((exam) => examEntry(exam, pack));
    printJson({
      questions: questions.map(questionEntry),
      scenarios: scenarios.map(scenarioEntry),
      exams,
      lessons: lessons.map(lessonEntry),
    });
    return 0;
  }
  const rows = [...questions, ...scenarios].map((item) => {
    return [
      item.id,
      item.kind === "question" ? item.type : kindName(item),
      `${item.domain}/${item.topic}`,
      item.difficulty,
    ];
  });
  const exams = [...pack.exams.values()].map(({ id, minutes }) => [id, "exam", `${minutes} minutes`, ""]);
  const taught = lessons.map(({ id, domain, topic }) => [id, "lesson", `${domain}/${topic}`, ""]);
  const counts = [
    count(questions.length, "question"),
    count(ordinaryScenarios(pack).size, "scenario"),
    count(incidentsOf(pack).length, "incident"),
    count(exams.length, "exam"),
    count(lessons.length, "lesson"),
  ];
  print(`${table([...rows, ...exams, ...taught])}\n\n${counts.join(", ")}`);
  return 0;
}

const HITS_SHOWN = 20;

export function searchContent(text: string, options: { json?: boolean; pack?: string }): number {
  const pack = loadAllContent(options);
  for (const { file, message } of pack.faults) note(`Left out ${file}: ${message}`);
  if (text.length > MAX_QUERY_LENGTH) note(QUERY_TOO_LONG);
  const result = search(pack, text);
  const hits = result.hits.map(({ item }) => ({
    kind: item.kind,
    id: item.id,
    topic: item.topic,
    title: titleOf(item),
  }));
  if (options.json) {
    printJson({ hits });
    return 0;
  }
  for (const { typed, read } of result.corrections) note(`Read "${typed}" as "${read}".`);
  const rows = hits.slice(0, HITS_SHOWN).map(({ kind, id, topic, title }) => [id, kind, topic, title]);
  const total = hits.length > HITS_SHOWN ? `The best ${HITS_SHOWN} of ${hits.length} hits` : count(hits.length, "hit");
  print(hits.length > 0 ? `${table(rows)}\n\n${total}` : "Nothing matches.");
  return 0;
}

function printReport({ id, kind, file, ok, findings }: Report, named: boolean): void {
  print(`${tick(ok)} ${kind === "file" ? "" : `${kind} `}${id}${ok ? "" : ` (${file})`}`);
  for (const finding of findings.filter((each) => !each.ok || named || kind !== "question")) {
    print(
      `    ${tick(finding.ok)} ${finding.ok ? "" : "expected: "}${finding.claim}${!finding.ok && finding.line ? ` (${file}:${finding.line})` : ""}`,
    );
    if (finding.detail) print(indent(finding.detail, 8));
  }
}

export async function verifyContent(
  ids: string[],
  options: { json?: boolean; seeds: number; allOrders?: boolean; pack?: string },
): Promise<number> {
  const reports = await verifyPack(await commandHost(), loadAllContent(options), {
    ids,
    below: options.pack && packsNamed(options).PACKS,
    allOrders: options.allOrders,
    seeds: Array.from({ length: options.seeds }, (_, seed) => seed),
    onReport: options.json ? undefined : (report) => printReport(report, ids.length > 0),
  });
  const faulty = reports.filter((report) => !report.ok).length;
  if (options.json) printJson({ ok: faulty === 0, items: reports });
  else print(`\n${reports.length - faulty} passed, ${faulty} failed`);
  return faulty === 0 ? 0 : 1;
}
