import type { ReactElement } from "react";
import { ActionButton } from "@/app/_ui/action-button";
import { placementAction } from "./actions";

export function PlacementButton({ className }: { className?: string }): ReactElement {
  return (
    <ActionButton action={placementAction} className={className}>
      Take the placement test
    </ActionButton>
  );
}
