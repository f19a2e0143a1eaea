import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import path from "node:path";
import type { Site } from "./site";

export interface Certificate {
  readonly cert: Buffer;
  readonly key: Buffer;
}

const TYPES: Record<string, string> = {
  "": "text/html; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".png": "image/png",
};

function answer(site: Site, request: http.IncomingMessage, response: http.ServerResponse): void {
  const refuse = (status: number) =>
    response.writeHead(status, { "Content-Type": "text/plain" }).end(http.STATUS_CODES[status]);
  if (request.method !== "GET" && request.method !== "HEAD") return void refuse(405);
  const name = (request.url ?? "/").slice(1).replace(/\?.*/s, "");
  let contents: Buffer | string | undefined;
  try {
    contents = site.get(name)?.();
  } catch {
    // The file has gone since the start, as it does during a rebuild.
    return void refuse(503);
  }
  if (contents === undefined) return void refuse(404);
  response.writeHead(200, {
    "Content-Type": TYPES[path.extname(name)] ?? "application/octet-stream",
    "X-Content-Type-Options": "nosniff",
    // Office shows a ribbon icon only if it may cache it.
    "Cache-Control": name.endsWith(".png") ? "max-age=3600" : "no-cache",
    // Excel on the web fetches the metadata from its own origin.
    ...(name === "functions.json" && { "Access-Control-Allow-Origin": "*" }),
  });
  response.end(contents);
}

/** Serves on loopback alone, and returns the address. Port 0 takes a free one. */
export async function serve(
  siteFor: (address: string) => Site,
  port: number,
  certificate?: Certificate,
): Promise<string> {
  const server = certificate ? https.createServer(certificate) : http.createServer();
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    const why =
      (error as NodeJS.ErrnoException).code === "EADDRINUSE"
        ? "is in use"
        : `cannot be opened (${(error as Error).message})`;
    throw new Error(`port ${port} ${why}; set PORT to another`, { cause: error });
  }
  const address = `${certificate ? "https" : "http"}://localhost:${(server.address() as AddressInfo).port}`;
  const site = siteFor(address);
  server.on("request", (request: http.IncomingMessage, response: http.ServerResponse) =>
    answer(site, request, response),
  );
  return address;
}
