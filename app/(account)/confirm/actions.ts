"use server";

import { redirect } from "next/navigation";
import { z } from "zod";
import { knownViewer, signIn } from "@/app/_server/auth";
import { db } from "@/app/_server/context";
import { type Failure, nextPathSchema, orFailure, parseInput, withRefresh } from "@/app/_server/input";
import { signUpRequest } from "@/app/_server/sign-up";
import { signUpSchema } from "@/lib/people/auth/credentials";
import { takeAddressBack, verifyEmail } from "@/lib/people/auth/email-links";
import { signUpByLink } from "@/lib/people/auth/sign-up";

const linkSchema = z.object({ token: z.string(), next: nextPathSchema });

export async function verifyEmailAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const { token, next } = parseInput(linkSchema, form);
    await verifyEmail(db(), { token, user: await knownViewer() });
    redirect(next === "/" ? "/account" : next);
  });
}

export async function signUpByLinkAction(form: FormData): Promise<Failure> {
  return orFailure(async () => {
    const { token, next } = parseInput(linkSchema, form);
    const details = parseInput(signUpSchema.omit({ email: true }), form);
    const email = await signUpByLink(db(), { ...details, ...(await signUpRequest(next)), token });
    await signIn("credentials", { email, password: details.password });
    redirect(next);
  });
}

export async function takeAddressBackAction(form: FormData): Promise<Failure | undefined> {
  return withRefresh(() => takeAddressBack(db(), parseInput(z.object({ token: z.string(), typed: z.string() }), form)));
}
