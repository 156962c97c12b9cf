import { isBlank } from "@/lib/engine/questions/draft";
import type { RoomItem } from "./room-item";
import type { LiveSitting } from "./use-sitting";

type ItemProgress = { done: boolean; flagged: boolean; lacksNote: boolean; label: string };

export function progressOf({ answers, worked }: LiveSitting, { position, input }: RoomItem): ItemProgress {
  const { draft, flagged } = answers.answer(position);
  const scenario = input.kind === "scenario";
  const done = scenario ? worked.includes(position) : !isBlank(draft);
  const status = scenario ? (done ? "Worked on" : "Not started") : done ? "Answered" : "Not answered";
  const lacksNote = scenario && input.takesNote && isBlank(draft);
  const unsaved = { saved: "", saving: "", failed: ", not saved", conflict: ", changed in another tab" }[
    answers.state(position)
  ];
  return {
    done,
    flagged,
    lacksNote,
    label: `${status}${lacksNote ? ", no note" : ""}${flagged ? ", flagged" : ""}${unsaved}`,
  };
}
