import { once } from "node:events";
import http, { type IncomingMessage } from "node:http";
import { finished } from "node:stream/promises";

/** Fetches a page as a browser would, and only counts its bytes, so that this process stays free to keep time. */
export async function download(url: string, cookie: string, agent: http.Agent): Promise<number> {
  const request = http.get(url, { agent, headers: { cookie, "accept-encoding": "gzip" } });
  const [response] = (await once(request, "response")) as [IncomingMessage];
  let bytes = 0;
  await finished(
    response.on("data", (chunk: Buffer) => {
      bytes += chunk.length;
    }),
  );
  if (response.statusCode !== 200) throw new Error(`${url} answered ${response.statusCode}.`);
  return bytes;
}
