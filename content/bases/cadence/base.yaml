title: A Python library for schedules and business days, with three maintained releases
project: cadence
people:
  marit: Marit Lindqvist
  tunde: Tunde Adeyemi
  kasia: Kasia Nowicka
  rohan: Rohan Deshpande
  elena: Elena Papadaki
  callum: Callum Reid
  yuna: Yuna Seo
  mateus: Mateus Barreto
requires: { tools: [python3] }
facts:
  test: sh scripts/test.sh
  core: cadence/errors.py
  docs: docs
  config: ci
  assets: benchmarks/data
  scripts: scripts
  tests: tests
  changelog: CHANGELOG.md
  first_tag: v1.8.0
  last_tag: v2.2.0
  next_tag: v2.3.0
  ticket: CAD
  releases: release/1.8 release/2.0 release/2.1
  version_file: cadence/version.py
