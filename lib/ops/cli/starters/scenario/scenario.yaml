# A start that verifies. Replace it with your own: docs/content.md and docs/checks.md describe it all.
title: Mark what shipped
summary: Publish a tag on the commit that a release was built from.
domain: DOMAIN
topic: TOPIC
difficulty: easy
ownTools: true
folder: shop
repositories:
  origin: remotes/origin.git
story: |
  Version {{version}} was built from the commit "Add the basket", and `main` has moved on since. Support wants to be
  able to fetch exactly what shipped.
marks:
  shipped: the commit that shipped
goals:
  - id: tagged
    role: aim
    weight: 1
    text: On `origin`, the tag `v{{version}}` names the commit that shipped.
    checks:
      - { check: at, ref: "origin:tags/v{{version}}", mark: shipped }
hints:
  - A tag can name any commit, and is not pushed unless you ask.
debrief: An annotated tag also records who made it, and when.
