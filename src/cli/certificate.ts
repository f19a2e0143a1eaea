import { readFileSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type { Certificate } from "./server";

/** Microsoft's development certificate for this machine. The first use asks the system to trust it. */
export async function developmentCertificate(): Promise<Certificate> {
  const { generateCertificates, getHttpsServerOptions } = await import("office-addin-dev-certs");
  try {
    return await getHttpsServerOptions();
  } catch {
    // Without the right to trust it, the user can still accept it in a browser.
    const [authority, cert, key] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
      path.join(homedir(), ".office-addin-dev-certs", name),
    );
    await generateCertificates(authority, cert, key);
    console.log(
      `The system did not accept the certificate. Trust ${authority} yourself, or Excel will not load the add-in.`,
    );
    return { cert: readFileSync(cert), key: readFileSync(key) };
  }
}
