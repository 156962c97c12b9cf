import { expect } from "vitest";
import { forSeed } from "../../lib/engine/content/for-seed";
import { builtInPack } from "../../lib/engine/content/pack";
import { optionsOf } from "../../lib/engine/content/question";
import { buildVariant } from "../../lib/engine/grading/variant";
import { scenesOf } from "../../lib/engine/questions/proofs/demonstration";
import { runTrials } from "../../lib/engine/questions/proofs/trials";
import { lintBase, verifyBase } from "../../lib/engine/verify/base";
import { verifyCommands } from "../../lib/engine/verify/commands";
import { verifyGitError } from "../../lib/engine/verify/git-error";
import { verifyLesson } from "../../lib/engine/verify/lesson";
import { verifyPack } from "../../lib/engine/verify/pack";
import { judgeTrials, verifyQuestion } from "../../lib/engine/verify/question";
import { verifyScenario } from "../../lib/engine/verify/scenario";
import { host } from "../support/sandbox";
import { ProofCache } from "./proof-cache";

const pack = builtInPack();
const cache = new ProofCache();
const SCRIPTED = /^(dot|tick|commit|write|append|replace|claim|elsewhere|scratch|__\w+) | (-q|--quiet)( |$)|EDITOR=/;
const failing = (findings) => findings.filter(({ ok }) => !ok);

/** The question's key is proved, and the proof fails if the key is moved to any other option. */
export function proveQuestion(question) {
  return cache.run(question, "key", async () => {
    if (question.type === "command") {
      expect(failing(await verifyQuestion(host, question))).toEqual([]);
      return;
    }
    const trials = await runTrials(host, question);
    expect(trials).not.toEqual([]);
    expect(failing(judgeTrials(question, trials))).toEqual([]);

    const options = optionsOf(question);
    for (const from of options.filter(({ correct }) => correct)) {
      for (const to of options.filter(({ correct }) => !correct)) {
        const moved = options.map((option) => ({
          ...option,
          correct: option === to || (option.correct && option !== from),
        }));
        expect(failing(judgeTrials({ ...question, options: moved }, trials))).not.toEqual([]);
      }
    }
  });
}

/** "See it run" confirms the key, and shows none of the helpers. Only the key's scene is run, to save time. */
export function proveDemonstration(question) {
  return cache.run(question, "demonstration", async () => {
    const scenes = scenesOf(question);
    const { steps, conclusion } = await (scenes.find(({ correct }) => correct) ?? scenes[0]).play(host);
    const written = JSON.stringify([question.transcript, question.command, question.answers]);
    const commands = steps.flatMap(({ entries }) => entries.flatMap(({ command }) => command ?? []));
    const added = commands.filter((command) => !written.includes(JSON.stringify(command).slice(1, -1)));
    expect(conclusion?.holds).toBe(true);
    expect(added.filter((command) => SCRIPTED.test(command))).toEqual([]);
  });
}

/** The lesson's walk-through does what it says, and its exercise passes its steps and none of its wrong scripts. */
export function proveLesson(lesson) {
  return cache.run(lesson, "lesson", async () => {
    expect(failing(await verifyLesson(host, lesson))).toEqual([]);
  });
}

/** Git knows the commands and options that a model answer lists. */
export function proveCommands(question) {
  return cache.run(question, "commands", async () => {
    expect(failing(await verifyCommands(host, question.commands))).toEqual([]);
  });
}

/** Real Git prints the error, and it is the one recognised. That depends on the other errors too, so it is not cached. */
export async function proveGitError(error) {
  expect(await verifyGitError(host, error, pack.gitErrors)).toMatchObject([{ ok: true }]);
}

export const ordinaryScenarios = [...pack.scenarios.values()].filter(({ recipe }) => !recipe);

/** Every sixth scenario is also tried on a seed of its own. `content verify --seeds N` goes deeper. */
export function seedsOf(scenario) {
  const index = ordinaryScenarios.findIndex(({ id }) => id === scenario.id);
  return index % 6 === 0 ? [0, index + 1] : [0];
}

/** What the scenario asks for on this seed, with commit ids left out. It is built only if no proof has built it. */
export function taskOf(scenario, seed, built = undefined) {
  return cache.run(scenario, { task: seed }, async () => {
    const variant = built ?? (await buildVariant(host, scenario, seed));
    return JSON.stringify([variant.values, variant.definition.goals]).replace(/\b[0-9a-f]{7,40}\b/g, "");
  });
}

async function buildAndNoteTask(host, scenario, seed) {
  const variant = await buildVariant(host, scenario, seed);
  await taskOf(scenario, seed, variant);
  return variant;
}

/** The scenario's start fails, its solutions pass and its mistakes miss their goals. */
export function proveScenario(scenario) {
  const seeds = seedsOf(scenario);
  return cache.run(scenario, { seeds }, async () => {
    const [report] = await verifyPack(host, pack, { ids: [scenario.id], seeds, build: buildAndNoteTask });
    expect(failing(report.findings)).toEqual([]);
    expect(report.findings.length).toBeGreaterThan(5);
  });
}

/** The base's tests pass, and each of its spare changes does what it says. */
export function proveBase(base) {
  return cache.run(base, "base", async () => {
    const findings = await verifyBase(host, base);
    expect([...lintBase(base), ...failing(findings)]).toEqual([]);
    expect(findings.length).toBeGreaterThan(5);
  });
}

/**
 * One seed for each fault of each incident. `drawn` has the text of its own base, fault and events. The incident's hash
 * is left out, because it also changes with the other faults.
 */
export function seedsOfIncident(incident) {
  return incident.recipe.faults.map((fault, seed) => {
    const { hash: _, ...drawn } = forSeed(incident, seed);
    return { id: incident.id, fault: fault.id, seed, drawn };
  });
}

export const incidentSeeds = [...pack.scenarios.values()].filter(({ recipe }) => recipe).flatMap(seedsOfIncident);

/** As `proveScenario`, for one of `incidentSeeds`. */
export function proveIncident({ id, seed, drawn }) {
  return cache.run(drawn, { seed }, async () => {
    const findings = await verifyScenario(host, pack.scenarios.get(id), seed);
    expect(failing(findings)).toEqual([]);
    expect(findings.length).toBeGreaterThan(5);
  });
}
