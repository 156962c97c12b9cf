import { Validator } from "@seriousme/openapi-schema-validator";
import { z } from "zod";
import { findCandidate } from "../../lib/assessing/assessments/hiring/candidates";
import { findAccess } from "../../lib/people/orgs/access";
import { within } from "../support/organisations";
import { createOrganisation, expect, expectAccessible, signUp, test } from "./fixtures";

test("a program with a token creates, invites, pages and reads results, as the description says", async ({
  page,
  request,
  instance,
}) => {
  await signUp(page);
  await createOrganisation(page);
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByLabel("What a new token is for").fill("Applicant tracker");
  await page.getByRole("button", { name: "Create a token" }).click();
  const token = await page.getByLabel("The new token").inputValue();
  await page.getByLabel("webhook's address").fill(`${instance.server.url}/hook`);
  await page.getByRole("button", { name: "Add a webhook" }).click();
  await expect(page.getByText("That address is private")).toBeVisible();
  await expectAccessible(page);

  const description = await (await request.get("/api/v1/openapi.json")).json();
  expect(await new Validator().validate(structuredClone(description))).toEqual({ valid: true });
  async function call(method, path, data = undefined) {
    const response = await request.fetch(`/api/v1${path}`, {
      method,
      data,
      headers: { authorization: `Bearer ${token}` },
    });
    const status = response.status();
    const body = await response.json();
    const described =
      description.paths[path.replace(/[0-9a-f-]{36}/, "{id}").split("?")[0]]?.[method.toLowerCase()].responses[status];
    if (status < 300) z.fromJSONSchema(described.content["application/json"].schema).parse(body);
    return { ...body, http: status };
  }

  const [template] = (await call("GET", "/templates")).data;
  expect(await call("POST", "/assessments", template)).toMatchObject({ http: 201 });
  expect(await call("POST", "/assessments", { ...template, minutes: 0 })).toMatchObject({
    http: 400,
    error: { message: expect.stringContaining("minutes") },
  });
  const { id } = await call("POST", "/assessments", {
    kind: "take-home",
    title: "Quick",
    minutes: 5,
    passMark: 50,
    items: [{ id: "reset-keep-staged" }],
  });
  const invited = [];
  for (const name of ["A", "B", "C"]) invited.push(await call("POST", `/assessments/${id}/invitations`, { name }));
  const first = await call("GET", `/assessments/${id}/invitations?limit=2`);
  await call("DELETE", `/invitations/${invited[1].id}`);
  expect([
    first.data.length,
    await call("GET", `/assessments/${id}/invitations?limit=2&after=${first.next}`),
  ]).toMatchObject([2, { data: [{ name: "C" }], next: null }]);
  expect(await call("POST", `/invitations/${invited[2].id}/revoke`)).toMatchObject({ status: "revoked", url: null });
  expect(await call("PATCH", `/invitations/${invited[0].id}`, { extraMinutes: 15 })).toMatchObject({
    extraMinutes: 15,
  });

  expect(await call("GET", `/invitations/${invited[0].id}/result`)).toMatchObject({ http: 404 });
  const userId = (await (await page.request.get("/api/auth/session")).json()).user.id;
  await instance.withDb(async (db) => {
    const taker = await findCandidate(db, invited[0].url.split("/").at(-1));
    await within(db, await findAccess(db, { userId, orgId: taker.assignment.org.id, site: {} })).sit(taker);
  });
  expect((await call("GET", `/assessments/${id}/results`)).data).toMatchObject([
    { id: invited[0].id, score: 1, passed: true, domains: [{ id: "recovery" }] },
  ]);

  const path = `/invitations/${invited[0].id}`;
  await call("POST", `${path}/decision`, { stage: "interview", decision: "advance" });
  expect(await call("POST", `${path}/decision`, { decision: null })).toMatchObject({
    stage: "interview",
    decision: null,
  });
  expect(
    await call("POST", `${path}/points`, { itemId: "reset-keep-staged", points: 0.25, reason: "Guessed" }),
  ).toMatchObject({
    score: 0.25,
    passed: false,
    stage: "interview",
    items: [{ adjusted: { from: 1, reason: "Guessed" }, findings: null }],
  });
  const link = await call("POST", `${path}/links`, { days: 1 });
  expect(await (await request.get(link.url)).text()).toContain("25%");
  expect(await call("POST", `${path}/links/revoke`, { linkId: link.id })).toMatchObject({ data: [] });
  expect(await call("GET", `${path}/scorecards`)).toMatchObject({ data: [] });
  const [reviewer] = (await call("POST", `/assessments/${id}/reviewers`, { email: "rae@example.com" })).data;
  expect(reviewer).toMatchObject({ status: "invited", url: expect.stringContaining("/panel/join/") });
  expect(await call("POST", `/assessments/${id}/reviewers/remove`, { reviewerId: reviewer.id })).toMatchObject({
    data: [],
  });

  await page.getByRole("button", { name: "Revoke" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Revoke" }).click();
  await expect.poll(async () => (await call("GET", "/assessments")).http).toBe(401);
});
