import { afterAll, expect, test } from "vitest";
import { readSettings } from "../../lib/base/settings";
import { deliverDue } from "../../lib/ops/jobs/deliveries";
import { listAudit } from "../../lib/people/orgs/audit";
import { brandSchema, contactLink, findLogo, loadBrand, updateBrand } from "../../lib/people/orgs/brand/brand";
import { readLogo } from "../../lib/people/orgs/brand/image";
import { deleteOrganisation } from "../../lib/people/orgs/organisations";
import { TAKE_HOME } from "../support/assessments";
import { testDatabase, traces } from "../support/database";
import { JPEG, png } from "../support/images";
import { mailbox } from "../support/inboxes";
import { organisation } from "../support/organisations";

const db = await testDatabase();
const box = await mailbox();
afterAll(box.close);
const LOGO = png(480, 56);
const TEXTS = {
  welcome: "We are <b>glad</b>.\nSee https://example.com/jobs?a=1&b=2.",
  contact: "jobs@example.com",
  privacyUrl: "https://example.com/privacy",
};

test("a logo's format and size are read from its content", () => {
  expect(readLogo(LOGO)).toEqual({ type: "image/png", width: 480, height: 56 });
  expect(readLogo(JPEG)).toEqual({ type: "image/jpeg", width: 6, height: 4 });
});

test.each([
  ["an SVG", Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), "not a PNG or JPEG"],
  ["too many pixels", png(2001, 1), "2001 by 1 pixels"],
  ["no pixels", png(0, 1), "damaged"],
  ["too many bytes", Buffer.concat([LOGO, Buffer.alloc(200_000)]), "over 200 kB"],
])("a logo is refused for %s", (_, data, message) => {
  expect(() => readLogo(data)).toThrow(message);
});

test("a logo that is cut short anywhere is refused", () => {
  for (const data of [LOGO, JPEG])
    for (let length = 0; length < data.length; length++)
      expect(() => readLogo(data.subarray(0, length))).toThrow(/not a PNG|damaged/);
});

test("only a web address or an email address becomes a link", () => {
  for (const privacyUrl of ["javascript:alert(1)", "example.com/privacy", "https:privacy", "https://a.example/\nb"])
    expect(brandSchema.safeParse({ privacyUrl }).success, privacyUrl).toBe(false);
  const contacts = ["jobs@example.com", "https://example.com/ask", "javascript:alert(1)", "Sam, on 0123"];
  expect(contacts.map((contact) => contactLink({ contact }))).toEqual([
    "mailto:jobs@example.com",
    "https://example.com/ask",
    undefined,
    undefined,
  ]);
  expect(brandSchema.parse({ welcome: "a\r\n".repeat(500) }).welcome).toHaveLength(999);
});

test("an owner sets, keeps, replaces and removes the logo, and it goes with the organisation", async () => {
  const org = await organisation(db);
  const save = (changes) => updateBrand(db, org.access, { ...TEXTS, ...changes }).then(() => loadBrand(db, org.id));
  await expect(updateBrand(db, (await org.join("manager")).access, TEXTS)).rejects.toThrow("Only an owner");
  const { logoId } = await save({ logo: LOGO });
  await expect(save({ welcome: "Lost", logo: Buffer.from("text") })).rejects.toThrow("not a PNG");
  expect(await loadBrand(db, org.id)).toEqual({ ...TEXTS, name: "Acme", logoId });
  expect(await save({ contact: "" })).toMatchObject({ contact: "", logoId });
  expect((await save({ logo: null })).logoId).toBeUndefined();
  expect((await listAudit(db, org.access))[0].text).toContain("removed the logo");
  await Promise.all([save({ logo: JPEG }), save({ logo: JPEG })]);
  expect(await findLogo(db, { id: logoId })).toBeUndefined();
  expect(await findLogo(db, { orgId: org.id })).toMatchObject({ type: "image/jpeg", data: JPEG });
  await deleteOrganisation(db, org.access, "Acme");
  expect(await traces(db, org.id)).toEqual([]);
});

test("a candidate's mail has the brand in both parts, and the logo inside it", async () => {
  const org = await organisation(db, { mail: true });
  const assessment = await org.assessment(TAKE_HOME);
  async function invitation() {
    const { assignment } = await org.invite(assessment, { name: "<i>Robin</i>", email: "robin@example.com" });
    await deliverDue({ db, say: console.error, settings: readSettings(box.settings) });
    return { ...box.mails.at(-1), link: `${org.access.site.origin}/take-home/${assignment.token}` };
  }
  expect(await invitation()).toMatchObject({ html: false, attachments: undefined, replyTo: undefined });

  await updateBrand(db, org.access, { ...TEXTS, logo: LOGO });
  const { text, html, link, replyTo, attachments } = await invitation();
  for (const part of [...Object.values(TEXTS), link]) expect(text).toContain(part);
  expect(replyTo).toBe(TEXTS.contact);
  expect(attachments).toMatchObject([{ contentType: "image/png", content: LOGO }]);
  expect(html.match(/<img[^>]*>/g)).toEqual([`<img src="cid:${attachments[0].cid}" alt="" width="240" height="28">`]);
  expect([...html.matchAll(/href="(.*?)"/g)].map(([, href]) => href)).toEqual([
    "https://example.com/jobs?a=1&#38;b=2",
    link,
    TEXTS.privacyUrl,
  ]);
  expect(html).not.toMatch(/<[bi]>/);
});
