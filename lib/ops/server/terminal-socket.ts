import { describeError } from "../../base/faults";
import type { Handlers } from "./http";
import { refuseUpgrade } from "./refusals";
import { refusalFor, type SocketTaker } from "./relay";
import { admit, type SocketParts } from "./socket-admission";

/**
 * Serves `/socket/attempts/ID` and `/socket/scenarios/ID`: it authorises the request, finds or begins the attempt, and
 * hands the connection to the relay. No Next route may match those paths, or Next would close the socket.
 */
export function terminalSocket(parts: SocketParts, relay: SocketTaker): Handlers["upgrade"] {
  return async (request, stream, head) => {
    // A browser sends nothing until its request is answered.
    if (head.length > 0) return refuseUpgrade(stream, 400);
    const admitted = await admit(parts, request).catch(
      (error: unknown) => describeError(error, "A terminal's socket could not be admitted").status,
    );
    if (typeof admitted === "number") return refuseUpgrade(stream, admitted);
    const { viewer, size, open } = admitted;
    const opened = await open().then(
      ({ attempt: { id, userId, scenarioId, variantId, sittingId }, lease }) => ({
        attempt: { id, userId, scenarioId, variantId, sittingId },
        lease,
      }),
      (error: unknown) => ({ refusal: refusalFor(error) }),
    );
    const { method, url, headers } = request;
    const who = { id: viewer.id, signInId: viewer.signInId, candidate: viewer.role === "candidate" };
    if (!stream.destroyed) relay.take({ request: { method, url, headers }, viewer: who, size, opened }, stream);
  };
}
