title: Catch a fork up
summary: Bring the original project's new release into a fork that carries a patch of its own.
domain: remotes
topic: forks
difficulty: medium
folder: slugger
repositories:
  origin: remotes/origin.git
story: |
  `origin` is your team's fork of a small library, with one patch of your own on `main`. The original project is at
  `~/remotes/upstream.git`, which you can read but not push to. Its branch `{{trunk}}` has moved on, and it has
  released `{{tag}}`.

  Bring `main` on the fork up to the tip of `{{trunk}}`, keeping the patch. Other teams have pulled the fork's commits,
  so they must stand. The original's commits must arrive as themselves, so that the next catch-up is as easy.

  Your build takes its version from tags, so the fork needs the original's tag `{{tag}}` too.
marks:
  fork: its old tip
  upstream: the tip of the original's `{{trunk}}`
  release: the commit that the original released
  merged: the original's files plus your patch
goals:
  - id: both-histories
    role: aim
    weight: 2
    text: The history of `main` on `origin` includes the tip of the original's `{{trunk}}`.
    checks:
      - { check: descends, ref: "origin:main", mark: upstream }
  - id: both-changes
    role: aim
    weight: 1
    text: The files of `main` on `origin` are those of `{{trunk}}` plus your team's patch, and nothing else.
    checks:
      - { check: tree, ref: "origin:main", mark: merged }
  - id: tag-copied
    role: aim
    weight: 1
    text: "`origin` has the original's own annotated tag `{{tag}}`."
    checks:
      - { check: at, ref: "origin:tags/{{tag}}", mark: release }
      - check: annotated
        ref: "origin:tags/{{tag}}"
        contains: ["Slugs can now be limited in length."]
        otherwise: "`{{tag}}` on `origin` is not the tag that the original made."
  - id: fork-kept
    role: guard
    text: "`main` on `origin` descends from its old tip."
    checks:
      - { check: descends, ref: "origin:main", mark: fork }
hints:
  - A fork does not follow its original by itself. Your clone is the go-between, and so far it knows only one of the two.
  - Add the original as a second remote and fetch it. Then join the two lines of history in the way that replaces no commit on either side.
  - Run `git remote add upstream ~/remotes/upstream.git`, `git fetch upstream` and `git merge upstream/{{trunk}}`. Push `main`, and name the tag in a push as well.
debrief: |
  To Git, a fork is just another repository with some history in common. Catching up means fetching from one remote
  and pushing to the other. Tags make the same journey, but a push leaves them behind unless you ask.

  A fork with no commits of its own can simply fast-forward. This one has a published patch, so it needs a merge.
  Rebasing would replace a commit that others have pulled. Squashing would bring the files without the history, so
  the next merge would start from the same old base and meet the same changes again.

  A named remote is worth having if you will do this again, and fetching from it brings the tags on its branches.
  Pulling from a bare address suits a single visit, but then you must ask for the tag yourself.
