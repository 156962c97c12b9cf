// Git's pkt-line framing and side bands, as in gitprotocol-common(5) and gitprotocol-pack(5).

export const FLUSH = Buffer.from("0000");

const DATA = 1;
const PROGRESS = 2;
const MAX_PAYLOAD = 65_000;

export function packet(payload: Buffer | string): Buffer {
  const bytes = Buffer.from(payload);
  return Buffer.concat([Buffer.from((bytes.length + 4).toString(16).padStart(4, "0")), bytes]);
}

function band(number: number, bytes: Buffer): Buffer[] {
  return Array.from({ length: Math.ceil(bytes.length / MAX_PAYLOAD) }, (_, at) =>
    packet(Buffer.concat([Buffer.of(number), bytes.subarray(at * MAX_PAYLOAD, (at + 1) * MAX_PAYLOAD)])),
  );
}

/** The refs that a push names, and whether the client accepts side-band messages. */
export type Push = { refs: string[]; sideBand: boolean };

/** The packets at the start of some bytes. `rest` follows their flush packet, and is missing if they end otherwise. */
export function readSection(bytes: Buffer): { lines: string[]; rest?: Buffer } {
  const lines: string[] = [];
  for (let at = 0; ; ) {
    const digits = bytes.toString("latin1", at, at + 4);
    const length = /^[0-9a-f]{4}$/i.test(digits) ? Number.parseInt(digits, 16) : -1;
    if (length === 0) return { lines, rest: bytes.subarray(at + 4) };
    if (length < 4 || at + length > bytes.length) return { lines };
    lines.push(bytes.toString("utf8", at + 4, at + length));
    at += length;
  }
}

export function parsePush(request: Buffer): Push {
  const { lines } = readSection(request);
  return {
    refs: lines.flatMap((line) => /^[0-9a-f]{40} [0-9a-f]{40} ([^\0\n]+)/.exec(line)?.[1] ?? []),
    sideBand: lines.some((line) => /\0.*\bside-band-64k\b/.test(line)),
  };
}

/** A reply that rejects every ref, with a reason that Git prints. */
export function refusePush({ refs, sideBand }: Push, reason: { short: string; long: string }): Buffer {
  const report = Buffer.concat([
    packet("unpack ok\n"),
    ...refs.map((ref) => packet(`ng ${ref.slice(0, MAX_PAYLOAD / 4)} ${reason.short}\n`)),
    FLUSH,
  ]);
  return sideBand
    ? Buffer.concat([...band(PROGRESS, Buffer.from(`${reason.long}\n`)), ...band(DATA, report), FLUSH])
    : report;
}

/** Adds lines to the reply to a push, which Git prints after "remote:". */
export function withMessage({ sideBand }: Push, reply: Buffer, text: string): Buffer {
  if (!sideBand || !reply.subarray(-FLUSH.length).equals(FLUSH)) return reply;
  return Buffer.concat([reply.subarray(0, -FLUSH.length), ...band(PROGRESS, Buffer.from(`${text}\n`)), FLUSH]);
}
