title: A booking service for leisure centres
project: bookings
people:
  hannah: Hannah Whitlock
  tunde: Tunde Adeyemi
  meilin: Meilin Chow
  rafael: Rafael Quintero
  zofia: Zofia Kaczmarek
  arjun: Arjun Nair
  carys: Carys Bevan
requires: { tools: [python3] }
facts:
  test: ./bin/test
  core: bookings/routing.py
  docs: docs
  config: deploy
  assets: static
  scripts: scripts
  tests: tests
  changelog: CHANGELOG.md
  first_tag: v2025.04.1
  last_tag: v2025.11.1
  next_tag: v2025.12.1
  ticket: BOOK
