import Link from "next/link";
import type { ReactElement, ReactNode } from "react";
import { db } from "@/app/_server/context";
import { Badge, Section } from "@/app/_ui/page-parts";
import { listReviewable, type Seat } from "@/lib/assessing/assessments/panel/seats";
import { panelPath } from "./seat";

async function Row({ seat }: { seat: Seat }): Promise<ReactElement> {
  const results = await listReviewable(db(), seat);
  const waiting = results === "closed" ? 0 : results.waiting;
  return (
    <li className="flex flex-wrap items-center gap-3 px-4 py-2.5">
      <span className="font-medium wrap-anywhere">{seat.assessment.spec.title}</span>
      <span className="mr-auto text-muted wrap-anywhere">{seat.orgName}</span>
      {waiting > 0 && <Badge tone="accent">{`${waiting} to review`}</Badge>}
      <Link
        href={panelPath(seat.assessment.id)}
        prefetch={false}
        className={`button small ${waiting ? "primary" : ""}`}
      >
        Open
      </Link>
    </li>
  );
}

export function PanelList({ seats }: { seats: Seat[] }): ReactNode {
  if (seats.length === 0) return null;
  return (
    <Section title="Assessments that you review">
      <ul className="card divide-y">
        {seats.map((seat) => (
          <Row key={seat.assessment.id} seat={seat} />
        ))}
      </ul>
    </Section>
  );
}
