import type { ReactElement } from "react";
import { practicePack } from "@/app/_server/catalogue";
import { Tabs } from "@/app/_ui/tabs";

export async function LearnTabs({ current }: { current: string }): Promise<ReactElement> {
  const { glossary, cheatSheet } = await practicePack();
  const tabs = [
    { href: "/lessons", label: "Lessons" },
    { href: "/topics", label: "Map" },
    { href: "/reading", label: "Interview questions" },
    ...(glossary.length > 0 ? [{ href: "/glossary", label: "Glossary" }] : []),
    ...(cheatSheet.length > 0 ? [{ href: "/cheat-sheet", label: "Cheat sheet" }] : []),
  ];
  return <Tabs label="Learn" tabs={tabs} current={current} />;
}
