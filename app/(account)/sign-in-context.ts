import { redirect } from "next/navigation";
import { viewer } from "@/app/_server/context";
import { nextPathSchema, type SearchParams } from "@/app/_server/input";
import { readGuest } from "@/app/_server/sign-up";

/**
 * Gives the page to open after signing in or up, and whether the visitor is a guest. Someone who is already signed in
 * to an account is redirected to that page.
 */
export async function readSignInContext(searchParams: SearchParams): Promise<{ next: string; guest: boolean }> {
  const next = nextPathSchema.parse((await searchParams).next);
  const user = await viewer();
  if (user && user.role !== "guest") redirect(next);
  return { next, guest: (await readGuest()) !== undefined };
}
