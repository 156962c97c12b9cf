title: A till
project: till
people: { ines: Ines Duarte, owen: Owen Pritchard }
facts:
  test: sh test.sh
  releases: release-1
