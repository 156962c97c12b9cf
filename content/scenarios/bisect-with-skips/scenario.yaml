title: Bisect past broken builds
summary: Find the commit that made a test fail, in a history where some commits cannot be tested.
domain: investigation
topic: bisect
difficulty: hard
ownTools: true
folder: bakery-scales
repositories:
  origin: remotes/origin.git
story: |
  The bakery's Christmas cake is coming out at the wrong weight. To see it, run `./build.sh` and then `./test.sh`. The
  test passed at the tag `{{good}}` and fails on `main`. Both scripts are the same in every commit since.

  The build was broken more than once along the way, for unrelated reasons. A commit that does not build says nothing
  about this fault.

  Find the first commit that builds but fails the test. Tag it `culprit`, and publish the tag on `origin` for its author
  to see. Leave `main` there as it is.
marks:
  culprit: the first commit that builds but fails the test
  main: its old tip
goals:
  - id: culprit-tagged
    role: aim
    weight: 1
    text: On `origin`, a tag `culprit` names the first commit that builds but fails `./test.sh`.
    checks:
      - { check: at, ref: "origin:tags/culprit", mark: culprit, secret: true }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main }
hints:
  - A commit here can be good, bad or impossible to test. Calling the third kind either good or bad may throw away the half that holds the culprit.
  - Build afresh at every step. By hand, `git bisect skip` sets a commit aside. A script does the same by exiting with status 125.
  - After `git bisect start main {{good}}`, run `git bisect run sh -c './build.sh || exit 125; ./test.sh'`. Tag `refs/bisect/bad`, then push the tag by name.
debrief: |
  Bisecting trusts every answer. Call a broken build bad, and it finds where the build broke. Call it good, and it may
  jump over the fault and blame the commit that mended the build. Skipping is the honest answer: Git tries another
  commit and draws no conclusion.

  Status 125 lets `git bisect run` skip by itself, and suits a history that you know nothing about. Answering by hand
  is the same search, and if you already know a broken stretch, `git bisect skip A..B` sets it all aside at once.

  Had the fault arrived inside a broken stretch, or just after one, Git could only have listed the candidates. You
  would then apply the build fix to each of them, without committing it, and test again.
