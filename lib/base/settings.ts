import path from "node:path";
import { z } from "zod";
import { AppError } from "./errors";
import { INSTALLED, ROOT, userFolder } from "./paths";

function wholeNumber(min: number, max: number): z.ZodType<number> {
  const error = `must be a whole number from ${min} to ${max}`;
  return z.coerce.number({ error }).int({ error }).min(min, { error }).max(max, { error });
}

const webUrl = z.url({ protocol: /^https?$/, error: "must be an http:// or https:// URL" });

const onOrOff = z.stringbool({ error: "must be on or off" });

const POSTGRES_HOST = String.raw`(\[[^\]]+\]|[^\s:,/?@[\]]*)(:\d{0,5})?`;
/** Unlike a web address, it may have several hosts, or none. `db/connection-url.ts` reads its parameters. */
const POSTGRES_URL = new RegExp(`^postgres(ql)?://([^/?]*@)?${POSTGRES_HOST}(,${POSTGRES_HOST})*([/?].*)?$`, "i");

const fields = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  HOST: z.string().default("127.0.0.1"),
  DATA_DIR: z
    .string()
    .transform((folder) => path.resolve(folder))
    .default(() => (INSTALLED ? userFolder("data") : path.join(ROOT, ".data"))),
  DATABASE_URL: z.string().trim().regex(POSTGRES_URL, "must be a postgres:// URL").optional(),
  PUBLIC_URL: z
    .url({ protocol: /^https?$/, error: "must be an http:// or https:// URL", abort: true })
    .refine((url) => new URL(url).pathname === "/", "must have no path")
    .transform((url) => new URL(url).origin)
    .optional(),
  GUESTS: onOrOff.optional(),
  TRUST_PROXY: onOrOff.default(false),
  ISOLATION: z.enum(["auto", "on", "off"], { error: "must be auto, on or off" }).default("auto"),
  CGROUPS: onOrOff.default(true),
  MAX_TERMINALS: wholeNumber(1, 4000).default(500),
  REQUESTS_PER_SECOND: wholeNumber(1, 1_000_000).default(300),
  KEEP_STEPS_DAYS: wholeNumber(1, 36_500).default(30),
  DRAIN_SECONDS: wholeNumber(0, 600).default(0),
  JOBS: onOrOff.default(true),
  METRICS_PORT: wholeNumber(1, 65_535).optional(),
  LOG_FORMAT: z.enum(["text", "json"], { error: "must be text or json" }).default("text"),
  AUTH_SECRET: z.string().min(32, "must be at least 32 characters").optional(),
  IDLE_SECONDS: wholeNumber(1, 86_400).default(1200),
  PACKS: z
    .string()
    .transform((folders) =>
      folders
        .split(path.delimiter)
        .filter(Boolean)
        .map((folder) => path.resolve(folder))
        .join(path.delimiter),
    )
    .optional(),
  ORGANISATIONS: z.enum(["anyone", "admins"], { error: "must be anyone or admins" }).default("anyone"),
  SMTP_URL: z.url({ protocol: /^smtps?$/, error: "must be an smtp:// or smtps:// URL" }).optional(),
  MAIL_FROM: z.string().includes("@", "must be an email address").optional(),
  GITHUB_CLIENT_ID: z.string().optional(),
  GITHUB_CLIENT_SECRET: z.string().optional(),
  GITHUB_ENTERPRISE_URL: webUrl.transform((url) => new URL(url).origin).optional(),
  OIDC_ISSUER: webUrl.optional(),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default("single sign-on"),
  LLM_BASE_URL: z
    .url({ protocol: /^https?$/, error: "must be an http:// or https:// URL", abort: true })
    .refine((url) => !new URL(url).username && !new URL(url).password, "must have no password: use LLM_API_KEY")
    .optional(),
  LLM_MODEL: z.string().trim().min(1, "must name a model").optional(),
  LLM_API_KEY: z
    .string()
    .trim()
    .regex(/^[!-~]+$/, "must be ASCII, with no spaces")
    .optional(),
  PRIVATE_WEBHOOKS: onOrOff.default(false),
  DEMO: onOrOff.default(false),
});

export const SETTING_NAMES: string[] = Object.keys(fields.shape);

const REQUIRED_TOGETHER = [
  ["SMTP_URL", "MAIL_FROM"],
  ["GITHUB_CLIENT_ID", "GITHUB_CLIENT_SECRET"],
  ["OIDC_ISSUER", "OIDC_CLIENT_ID", "OIDC_CLIENT_SECRET"],
  ["LLM_BASE_URL", "LLM_MODEL"],
] as const;

const schema = fields.superRefine((settings, context) => {
  for (const names of REQUIRED_TOGETHER) {
    const set = names.find((name) => settings[name]);
    const unset = names.find((name) => !settings[name]);
    if (set && unset) context.addIssue({ code: "custom", path: [unset], message: `must be set along with ${set}` });
  }
  if (!settings.JOBS && !settings.DATABASE_URL) {
    const message = "can be off only with DATABASE_URL, because no worker can reach the embedded database";
    context.addIssue({ code: "custom", path: ["JOBS"], message });
  }
});

export type Settings = z.infer<typeof schema>;

/** Reads the settings from the environment. An empty variable counts as unset. */
export function readSettings(env: Record<string, string | undefined> = process.env): Settings {
  const result = schema.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value !== "")));
  if (result.success) return result.data;
  throw new AppError(
    "invalid",
    result.error.issues.map((issue) => `${issue.path.join(".")} ${issue.message}.`).join("\n"),
  );
}

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/.test(host);
}

/** Behind a proxy, the server listens on loopback but is not private. A public URL shows that this is the case. */
export function guestsAllowed({ GUESTS, HOST, PUBLIC_URL }: Settings): boolean {
  return GUESTS ?? (isLoopback(HOST) && (!PUBLIC_URL || isLoopback(new URL(PUBLIC_URL).hostname)));
}

/** The address of this instance, as people should use it. */
export function urlOf({ PUBLIC_URL, HOST, PORT }: Settings): string {
  const host = ["0.0.0.0", "::"].includes(HOST) ? "localhost" : HOST;
  return PUBLIC_URL ?? `http://${host.includes(":") ? `[${host}]` : host}:${PORT}`;
}
