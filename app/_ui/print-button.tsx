"use client";

import { Printer } from "lucide-react";
import type { ReactElement } from "react";

export function PrintButton({ small }: { small?: boolean }): ReactElement {
  return (
    <button type="button" className={small ? "button small" : "button"} onClick={() => print()}>
      <Printer size={small ? 13 : 15} aria-hidden /> Print
    </button>
  );
}
