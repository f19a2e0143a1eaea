import { once } from "node:events";
import https from "node:https";
import { buffer } from "node:stream/consumers";

/** Gets a URL from a server of our own, trusting only `ca`. */
export async function getSecurely(url, ca) {
  const [response] = await once(https.get(url, { ca, family: 4, agent: false }), "response");
  return { status: response.statusCode, headers: response.headers, body: await buffer(response) };
}
