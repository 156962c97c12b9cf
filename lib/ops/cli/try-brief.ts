import { isGuard } from "../../engine/grading/score";
import { FURTHER_GOALS, hasHiddenGoals, shownGoals } from "../../engine/grading/shown-goals";
import type { Variant } from "../../engine/grading/variant";
import { type Message, messagesIn } from "../../engine/hosting/layout";

export function messageLines(messages: Message[]): string[] {
  const lines = messages.map(({ from, text }) => `  ${from}: ${text.replaceAll("\n", "\n    ")}`);
  return lines.length > 0 ? ["Messages", ...lines, ""] : [];
}

/** What `try` prints before its shell: as much as a sitting would show. */
export function briefOf({ definition, start }: Variant): string {
  const goals = shownGoals(definition, { hidden: "omitted", snapshot: start });
  return [
    `${definition.title}\n\n${definition.story}\n\nGoals`,
    ...goals.map((goal) => `  - ${isGuard(goal) ? "Keep: " : ""}${goal.text}`),
    ...(hasHiddenGoals(definition) ? [`  ${FURTHER_GOALS}`] : []),
    "",
    ...messageLines(messagesIn(start)),
    'Type "exit" to be graded.\n',
  ].join("\n");
}
