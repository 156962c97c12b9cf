import nodemailer from "nodemailer";
import { z } from "zod";
import { isLoopback, type Settings } from "../base/settings";
import type { Mail } from "./mail";
import type { BrandParts } from "./orgs/brand/mail";
import { DeliveryError } from "./outbox";

const TIMEOUT_MS = 15_000;
const SIGN_IN_REQUIRED = 530;
const NO_TLS =
  "The mail server refused TLS, so nothing was sent. Use smtps://, or add ?requireTLS=false to SMTP_URL to send the password unencrypted.";

/** What Nodemailer adds to an error when the server refuses a command. */
const refusalSchema = z.object({ code: z.string(), responseCode: z.number(), response: z.string() });

/** Adds our defaults to `SMTP_URL`, whose query holds Nodemailer's options. What the operator set there is kept. */
export function transportUrl(smtpUrl: string): URL {
  const url = new URL(smtpUrl);
  const setDefault = (name: string, value: number | boolean): void => {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  };
  for (const name of ["connectionTimeout", "greetingTimeout", "socketTimeout"]) setDefault(name, TIMEOUT_MS);
  // `service` names a well-known provider, whose host replaces the one in the URL.
  const staysOnMachine = isLoopback(url.hostname.toLowerCase()) && !url.searchParams.has("service");
  // Otherwise Nodemailer signs in unencrypted whenever STARTTLS is not offered, and anyone on the path can hide the offer.
  if ((url.username || url.password) && !staysOnMachine) setDefault("requireTLS", true);
  return url;
}

/**
 * A 5xx reply to the sender, the recipient or the message is final. One about TLS or signing in is not: the operator can
 * fix that setting, and the waiting mail should then go out.
 */
function explain(error: unknown): unknown {
  const { data } = refusalSchema.safeParse(error);
  if (!data) return error;
  const { code, responseCode, response } = data;
  if (code === "ETLS") return new Error(`${NO_TLS} It answered: ${response}`);
  if (["EENVELOPE", "EMESSAGE"].includes(code) && responseCode >= 500 && responseCode !== SIGN_IN_REQUIRED)
    return new DeliveryError(`The mail server refused it, so it will not be tried again: ${response}`, "never");
  return error;
}

/** Returns the server's reply. It has accepted the mail, which does not mean that the mail will arrive. */
export async function sendMail(
  { SMTP_URL, MAIL_FROM }: Settings,
  { to, subject, text }: Mail,
  parts: BrandParts = {},
): Promise<string> {
  if (!SMTP_URL) throw new Error("SMTP_URL is not set.");
  try {
    const { response } = await nodemailer
      .createTransport(transportUrl(SMTP_URL).href)
      .sendMail({ from: MAIL_FROM, to: { name: "", address: to }, subject, text, ...parts });
    return response;
  } catch (error) {
    throw explain(error);
  }
}
