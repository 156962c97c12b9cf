import type { Db } from "../../../db/client";
import { callWebhook } from "../../assessing/api/call-webhook";
import { findWebhook, queueWebhookCalls, switchOffWebhook } from "../../assessing/api/webhooks";
import { resultChangeSchema } from "../../assessing/assessments/results/changes";
import { noticeFinish } from "../../assessing/assessments/results/finish-notices";
import { type Settings, urlOf } from "../../base/settings";
import { mailSchema, type Site } from "../../people/mail";
import { brandParts } from "../../people/orgs/brand/mail";
import type { OutboxMessage } from "../../people/outbox";
import {
  DeliveryError,
  findMessage,
  outboxQueue,
  postponeCalls,
  recordDelivery,
  recordFailure,
  takeMessage,
} from "../../people/outbox";
import { sendMail } from "../../people/smtp";
import type { QueueJob } from "./queue";
import { drainQueue } from "./queue";

type Parts = { db: Db; settings: Settings; say: (text: string) => void };

/** The waits between tries, which come to a little over three days. */
const RETRY_SECONDS = [5, 300, 1800, 7200, 18_000, 36_000, 50_400, 72_000, 86_400];
/** Each wait is up to this share longer, at random, so that messages which failed together do not return together. */
const JITTER = 0.2;
/** Longer than one try can take, so that no other server sends the same message even if a renewal fails. */
const CLAIM_SECONDS = 120;
const CONCURRENCY = 4;
const GONE = 410;

export function siteOf(settings: Settings): Site {
  return { origin: urlOf(settings), mail: Boolean(settings.SMTP_URL) };
}

function retrySeconds(tries: number, thrown: unknown): number | undefined {
  const scheduled = RETRY_SECONDS[tries - 1];
  const retry = thrown instanceof DeliveryError ? thrown.retry : { afterSeconds: 0 };
  if (scheduled === undefined || retry === "never") return undefined;
  return Math.max(scheduled, retry.afterSeconds) * (1 + JITTER * Math.random());
}

/** Treats each reply as Standard Webhooks recommends. Only a 2xx is success. */
async function sendCall({ db, settings }: Parts, message: OutboxMessage, signal?: AbortSignal): Promise<void> {
  const endpoint = message.webhookId && (await findWebhook(db, message.webhookId));
  // The webhook has been removed, which also deleted its messages.
  if (!endpoint) return;
  if (endpoint.switchedOffAt) throw new DeliveryError("The webhook was switched off.", "never");
  const { status, retryAfterSeconds } = await callWebhook(endpoint, message, {
    allowPrivate: settings.PRIVATE_WEBHOOKS,
    signal,
  });
  if (status >= 200 && status <= 299) return;
  if (status === GONE) await switchOffWebhook(db, endpoint.id);
  else if (retryAfterSeconds > 0) await postponeCalls(db, endpoint.id, retryAfterSeconds);
  throw new DeliveryError(`It answered ${status}.`, status === GONE ? "never" : { afterSeconds: retryAfterSeconds });
}

async function deliver(parts: Parts, id: string, signal?: AbortSignal): Promise<void> {
  const { db, settings } = parts;
  const message = await findMessage(db, id);
  if (!message) return;
  if (message.kind === "result-changed") {
    // In one transaction, so that an event is passed on exactly once.
    return db.transaction(async (tx) => {
      if (!(await takeMessage(tx, id))) return;
      const change = resultChangeSchema.parse(message.payload);
      await queueWebhookCalls(tx, change, settings);
      await noticeFinish(tx, siteOf(settings), change);
    });
  }
  if (message.kind === "mail")
    await sendMail(settings, mailSchema.parse(message.payload), await brandParts(db, message.payload));
  else await sendCall(parts, message, signal);
  await recordDelivery(db, id);
}

/** A webhook's owner sees its failures in the settings page, so the log does not get those. */
const LOGGED_AS = {
  mail: "An email could not be sent",
  "result-changed": "A changed result could not be passed on",
  webhook: undefined,
};

/** Passes on the events, sends the mail and makes the webhook calls that are due. */
export function deliverDue(parts: Parts, signal?: AbortSignal): Promise<void> {
  const job: QueueJob = {
    queue: outboxQueue,
    concurrency: CONCURRENCY,
    claimSeconds: CLAIM_SECONDS,
    retrySeconds,
    work: (id) => deliver(parts, id, signal),
    async onFailure(tx, { id, tries, last, ...failure }) {
      const error = (failure.error || "It could not be reached.").slice(0, 300);
      const message = await findMessage(tx, id);
      const what = message && LOGGED_AS[message.kind];
      if (what) parts.say(`${what} (try ${tries}): ${error}`);
      await recordFailure(tx, id, { error, last });
    },
  };
  return drainQueue(parts.db, job, signal);
}
