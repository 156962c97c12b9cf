title: Find the commit that broke it
summary: Search seventy commits for the one that made a check fail.
domain: investigation
topic: bisect
difficulty: medium
folder: ferry-fares
story: |
  The ticket desk says that some ferry fares no longer match the printed tariff, and `./check.sh` agrees: it fails on
  `main`. It passed at the tag `v1.0`, seventy commits ago, and nobody has run it since. The script is the same in
  every commit.

  Find the first commit at which the check fails, and put a tag named `culprit` on it. Its author will do the
  mending, so leave `main` where it is.
marks:
  culprit: the first failing commit
  main: its old tip
goals:
  - id: culprit-tagged
    role: aim
    weight: 1
    text: A tag `culprit` names the first commit at which `./check.sh` fails.
    checks:
      - { check: at, ref: tags/culprit, mark: culprit, secret: true }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - You know one commit that passes and one that fails. Testing the commit halfway between them rules out half of the rest.
  - "`git bisect` chooses the commits and keeps track for you. It needs a bad commit and a good one, and it can read the answer from a script's exit status."
  - Run `git bisect start main v1.0`, then `git bisect run ./check.sh`. Tag the commit that it reports, which may not be the one left checked out, and finish with `git bisect reset`.
debrief: |
  Each test halves the suspects, so seventy commits take six or seven tests, and a thousand take about ten. You never
  needed to understand the code: only to tell good from bad.

  `git bisect run` is best whenever a script can decide. Status 0 means good, 125 means that the commit cannot be
  tested, and any other up to 127 means bad. Answering by hand suits faults that only a person can see. Testing every
  commit in order is far slower, but it finds the first failure even when a fault comes and goes, which bisecting
  does not promise.

  When the search ends, `HEAD` is the last commit tested, and that may be a good one. The answer is
  `refs/bisect/bad`, until `git bisect reset` removes it.
