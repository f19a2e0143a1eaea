import { createPrivateKey, X509Certificate } from "node:crypto";
import { readFileSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";
import type { Certificate } from "./server";

export interface DevelopmentCertificate extends Certificate {
  /** The file that a user would trust by hand. */
  readonly authority: string;
  readonly expires: Date;
}

const HOUR = 3_600_000;

const [AUTHORITY, CERT, KEY] = ["ca.crt", "localhost.crt", "localhost.key"].map((name) =>
  path.join(homedir(), ".office-addin-dev-certs", name),
);

/** Undefined unless the three files belong together, and have an hour to run. */
function stored(): DevelopmentCertificate | undefined {
  try {
    const [cert, key] = [readFileSync(CERT), readFileSync(KEY)];
    const [own, signer] = [cert, readFileSync(AUTHORITY)].map((file) => new X509Certificate(file));
    const expires = new Date(Math.min(Date.parse(own.validTo), Date.parse(signer.validTo)));
    const isSound = own.checkPrivateKey(createPrivateKey(key)) && own.verify(signer.publicKey);
    return isSound && expires.getTime() > Date.now() + HOUR ? { cert, key, authority: AUTHORITY, expires } : undefined;
  } catch {
    return undefined;
  }
}

/** Microsoft's development certificate for this machine. Making one asks the system to trust it. */
export async function developmentCertificate(): Promise<DevelopmentCertificate> {
  // Microsoft's tool would replace a certificate that it did not install, and with it the user's trust.
  const kept = stored();
  if (kept) return kept;
  const { ensureCertificatesAreInstalled, generateCertificates } = await import("office-addin-dev-certs");
  // With its key, the tool would keep a certificate that is about to run out.
  rmSync(KEY, { force: true });
  await ensureCertificatesAreInstalled().catch(() => console.log("The system did not accept the new certificate."));
  if (!stored()) {
    // The tool writes nothing while this file is there.
    rmSync(AUTHORITY, { force: true });
    await generateCertificates(AUTHORITY, CERT, KEY);
  }
  const made = stored();
  if (!made) throw new Error(`no certificate could be made in ${path.dirname(AUTHORITY)}`);
  return made;
}
