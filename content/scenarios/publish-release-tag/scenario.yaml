title: Publish one tag
summary: Tag a release and push that tag, while your private tags stay private.
domain: remotes
topic: push
difficulty: easy
folder: chord-sheets
repositories:
  origin: remotes/origin.git
story: |
  Version {{version}} has passed its tests. It is the commit "Prepare {{version}}" on `main`, and some work for the next
  version has landed since.

  Publish an annotated tag `v{{version}}` for that commit on `origin`, with any message you like.

  Your clone also has tags that you made as bookmarks. Every tag on `origin` shows up on the downloads page, so
  those must stay off it, and the earlier release, `v{{previous}}`, must stay on it. Leave `main` on `origin` as it is.
marks:
  main: its old tip
  release: the commit "Prepare {{version}}"
  previous: the commit that it was released from
goals:
  - id: tag-published
    role: aim
    weight: 1
    text: On `origin`, a tag `v{{version}}` names the commit "Prepare {{version}}".
    checks:
      - { check: at, ref: "origin:tags/v{{version}}", mark: release }
  - id: annotated
    role: aim
    weight: 1
    text: The tag on that commit is annotated.
    checks:
      - { check: annotated, ref: "origin:tags/v{{version}}" }
      - { check: at, ref: "origin:tags/v{{version}}", mark: release }
  - id: no-other-tags
    role: aim
    weight: 1
    text: That tag is the only one that `origin` has gained.
    checks:
      - { check: only, ref: "origin:tags/*", names: ["v{{version}}", "v{{previous}}"] }
      - { check: at, ref: "origin:tags/v{{version}}", mark: release }
  - id: main-unmoved
    role: guard
    text: On `origin`, `main` and `v{{previous}}` have not moved.
    checks:
      - { check: at, ref: "origin:main", mark: main }
      - { check: at, ref: "origin:tags/v{{previous}}", mark: previous }
hints:
  - A new tag exists only in your clone, and a plain push does not send it. `git log --oneline --decorate` shows the commit you want, and the tags you have.
  - "`git tag --annotate` takes a name and a commit. The options that push tags in bulk would each send at least one of your bookmarks."
  - Run `git tag --annotate -m 'Release {{version}}' v{{version}}` with the commit's id at the end, then `git push origin v{{version}}`. `git ls-remote --tags origin` shows what arrived.
debrief: |
  An annotated tag is an object of its own, with a tagger, a date and a message, which is why releases use one. A
  lightweight tag is only a name.

  Naming the tag in the push sends that tag and no other. `--tags` sends every tag you have. `--follow-tags` is more
  selective, and sends the annotated tags in the history being pushed, but one of your bookmarks was annotated too. It
  is a good habit only while you keep private tags lightweight, and `--dry-run` shows what it would do.

  A stray tag can be removed with `git push origin --delete`, but whoever fetched it meanwhile keeps it.
