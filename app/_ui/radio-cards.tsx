import type { ReactElement } from "react";
import { ChoiceCard } from "./choice-card";

type Props = { legend: string; name: string; chosen?: string; cards: { value: string; title: string; text: string }[] };

export function RadioCards({ legend, name, chosen, cards }: Props): ReactElement {
  return (
    <fieldset className="grid gap-2 sm:grid-cols-3">
      <legend className="eyebrow mb-3">{legend}</legend>
      {cards.map((card) => (
        <ChoiceCard
          key={card.value}
          type="radio"
          name={name}
          defaultChecked={card.value === (chosen ?? cards[0]?.value)}
          {...card}
        />
      ))}
    </fieldset>
  );
}
