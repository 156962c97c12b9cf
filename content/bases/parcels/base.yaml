title: The monorepo of a parcel delivery company
project: parcels
people:
  marta: Marta Kowalczyk
  femi: Femi Adeyemi
  yuki: Yuki Tanabe
  callum: Callum Reid
  priya: Priya Raman
  diego: Diego Salcedo
  noor: Noor Haddad
  anders: Anders Lindqvist
  renovate: renovate[bot]
requires: { tools: [python3] }
facts:
  test: sh tools/test.sh
  core: libs/common/cli.py
  docs: docs
  config: infra
  assets: data
  scripts: tools
  tests: tests
  changelog: CHANGELOG.md
  first_tag: train-2025.27
  last_tag: train-2025.46
  next_tag: train-2025.49
  ticket: PCL
  vendor: third_party
