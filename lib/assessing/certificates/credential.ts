import { createHash } from "node:crypto";
import { jwtVerify, SignJWT } from "jose";
import { z } from "zod";
import type { Db } from "../../../db/client";
import { count } from "../../base/wording";
import { type Certificate, isCertificateValid, NOT_PROCTORED, NOT_VERIFIED, type Statement } from "./certificates";
import { ALGORITHM, CONTEXTS, issuerProfile, keyUrl, signingKey, verifyingKey } from "./issuer";
import { revocationListUrl } from "./revocation-list";

// Open Badges 3.0, with the JSON Web Token proof of its section 8.2: https://www.imsglobal.org/spec/ob/v3p0/

const SCHEMA = "https://purl.imsglobal.org/spec/ob/v3p0/schema/json/ob_v3p0_achievementcredential_schema.json";

export function criteria({ passMark, questions, scenarios, incidents = 0, minutes }: Statement): string {
  const tasks = [
    ...(scenarios > 0 ? [count(scenarios, "hands-on scenario")] : []),
    ...(incidents > 0 ? [count(incidents, "incident")] : []),
  ];
  const work = tasks.length > 0 ? ` and ${tasks.join(" and ")} in real Git repositories` : "";
  return `A pass needs ${passMark}% in ${minutes} minutes, on ${count(questions, "question")}${work}.`;
}

function identifiers({ id, name, email }: Certificate): object[] {
  const named = { type: "IdentityObject", identityType: "name", hashed: false, identityHash: name };
  if (!email) return [named];
  const salt = createHash("sha256").update(id).digest("hex").slice(0, 16);
  const identityHash = `sha256$${createHash("sha256").update(`${email}${salt}`).digest("hex")}`;
  return [named, { type: "IdentityObject", identityType: "emailAddress", hashed: true, identityHash, salt }];
}

/** Signing is deterministic: the same certificate and origin always give the same token. */
export async function signCredential(db: Db, certificate: Certificate, origin: string): Promise<string> {
  const { id, title, summary, sections, examId } = certificate;
  const seconds = Math.floor(certificate.issuedAt.getTime() / 1000);
  const issuer = issuerProfile(origin);
  const exam = `${origin}/exams/${examId}`;
  // An older certificate's token stays as it was first signed.
  const caveat = certificate.email && certificate.emailVerified === false ? ` ${NOT_VERIFIED}` : "";
  const credential = {
    "@context": CONTEXTS,
    id: `urn:uuid:${id}`,
    type: ["VerifiableCredential", "OpenBadgeCredential"],
    name: title,
    issuer,
    validFrom: new Date(seconds * 1000).toISOString().replace(".000", ""),
    credentialSubject: {
      id: `urn:uuid:${certificate.userId}`,
      type: ["AchievementSubject"],
      identifier: identifiers(certificate),
      achievement: {
        id: exam,
        type: ["Achievement"],
        achievementType: "Certificate",
        name: title,
        description: summary,
        criteria: {
          id: exam,
          narrative: `${criteria(certificate)} Tested: ${sections.join("; ")}. ${NOT_PROCTORED}${caveat}`,
        },
      },
    },
    credentialStatus: { id: revocationListUrl(origin, id), type: "1EdTechRevocationList" },
    credentialSchema: [{ id: SCHEMA, type: "1EdTechJsonSchemaValidator2019" }],
  };
  return new SignJWT(credential)
    .setProtectedHeader({ alg: ALGORITHM, kid: keyUrl(origin), typ: "JWT" })
    .setIssuer(issuer.id)
    .setJti(credential.id)
    .setSubject(credential.credentialSubject.id)
    .setNotBefore(seconds)
    .sign(await signingKey(db));
}

const signedSchema = z.object({
  jti: z.string().startsWith("urn:uuid:"),
  name: z.string(),
  validFrom: z.string(),
  credentialSubject: z.object({
    identifier: z.array(z.object({ identityHash: z.string() })),
    achievement: z.object({ criteria: z.object({ narrative: z.string() }) }),
  }),
});

export type Verification =
  | { outcome: "invalid" }
  | { outcome: "valid" | "revoked"; holder: string; title: string; issuedOn: string; tested: string };

/** Only this instance's own key is tried. A key that the credential names or carries proves nothing about who issued it. */
export async function verifyCredential(db: Db, text: string): Promise<Verification> {
  // Mail clients and editors may wrap the long line, or add a byte-order mark.
  const token = text.replace(/\s/g, "");
  const signed = await jwtVerify(token, await verifyingKey(db), { algorithms: [ALGORITHM], clockTolerance: 60 }).catch(
    () => undefined,
  );
  const { data } = signedSchema.safeParse(signed?.payload);
  if (!data) return { outcome: "invalid" };
  return {
    outcome: (await isCertificateValid(db, data.jti.slice("urn:uuid:".length))) ? "valid" : "revoked",
    holder: data.credentialSubject.identifier[0]?.identityHash ?? "",
    title: data.name,
    issuedOn: data.validFrom.slice(0, 10),
    tested: data.credentialSubject.achievement.criteria.narrative,
  };
}
