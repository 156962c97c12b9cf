title: Meet the message policy
summary: Reword a branch as Conventional Commits, so that the release job draws the right conclusions.
domain: workflows
topic: commit-craft
difficulty: medium
ownTools: true
folder: bin-day
repositories:
  origin: remotes/origin.git
story: |
  Releases here are worked out from commit messages, and the four on your branch `{{branch}}` have been refused.
  A subject must read `type: description` or `type(scope): description`, in 72 characters at most.

  The type is `feat` if the commit adds or changes an option, `fix` if it mends a fault in the code, and `docs` if it
  touches only documentation. A commit that breaks users' existing commands, and no other, must say so: with `!` just
  before the colon, or with a `BREAKING CHANGE:` footer.

  Reword the commits, in words of your choice, and replace `{{branch}}` on `origin`. Change nothing but messages, and
  leave `main` alone.
marks:
  base: the commit you branched from
  work: your work
goals:
  - id: right-form
    role: aim
    weight: 1
    text: On `origin`, every subject that `{{branch}}` adds to `main` has the required form and length.
    checks:
      - check: range
        ref: "origin:{{branch}}"
        base: base
        min: 1
        subjects: '^(?=.{1,72}$)(feat|fix|docs)(\([^()]+\))?!?: +\S'
  - id: right-meaning
    role: aim
    weight: 2
    text: Each commit has the type that its change calls for.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: base, mark: work, same: [change] }
      # The look-behind ties each pattern to the start of the message.
      - check: message
        ref: "origin:{{feat_ref}}"
        matches: '(?<![\s\S])feat[(!:]'
        otherwise: On `origin`, the commit that adds `--ical` does not have the type that its change calls for.
      - check: message
        ref: "origin:{{fix_ref}}"
        matches: '(?<![\s\S])fix[(!:]'
        otherwise: On `origin`, the commit that changes `dates.py` does not have the type that its change calls for.
      - check: message
        ref: "origin:{{docs_ref}}"
        matches: '(?<![\s\S])docs[(!:]'
        otherwise: On `origin`, the commit that changes `README.md` does not have the type that its change calls for.
      - check: message
        ref: "origin:{{breaking_ref}}"
        matches: '(?<![\s\S])feat[(!:]'
        otherwise: On `origin`, the commit that renames `--num` does not have the type that its change calls for.
  - id: breaking-marked
    role: aim
    weight: 2
    text: A commit is marked as breaking if it breaks users' commands, and only then.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: base, mark: work, same: [change] }
      - check: message
        ref: "origin:{{feat_ref}}"
        matches: '(?<![\s\S])(?!\w+(\([^()\n]*\))?!|[\s\S]*^BREAKING[ -]CHANGE:)'
        otherwise: On `origin`, the commit that adds `--ical` is marked as breaking, but breaks no command.
      - check: message
        ref: "origin:{{fix_ref}}"
        matches: '(?<![\s\S])(?!\w+(\([^()\n]*\))?!|[\s\S]*^BREAKING[ -]CHANGE:)'
        otherwise: On `origin`, the commit that changes `dates.py` is marked as breaking, but breaks no command.
      - check: message
        ref: "origin:{{docs_ref}}"
        matches: '(?<![\s\S])(?!\w+(\([^()\n]*\))?!|[\s\S]*^BREAKING[ -]CHANGE:)'
        otherwise: On `origin`, the commit that changes `README.md` is marked as breaking, but breaks no command.
      - check: message
        ref: "origin:{{breaking_ref}}"
        matches: '(?<![\s\S])feat(\([^()\n]*\))?!:|^BREAKING[ -]CHANGE:\s*\S'
        otherwise: On `origin`, the commit that renames `--num` is not marked as breaking.
      - check: message
        ref: "origin:{{breaking_ref}}"
        matches: '(?<![\s\S])(feat(\([^()\n]*\))?!:|(.+\n)+\n[\s\S]*^BREAKING[ -]CHANGE:)'
        otherwise: On `origin`, the commit that renames `--num` has no blank line before its footer, so Git reads that as part of the subject.
  - id: same-work
    role: guard
    text: On `origin`, `{{branch}}` is still four commits on top of `main`, in the same order and with the same files and authors.
    checks:
      - { check: series, ref: "origin:{{branch}}", base: base, mark: work, same: [tree, author] }
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: base }
findings:
  allow:
    - { kind: rewrote-shared-history, refs: ["origin:{{branch}}"] }
hints:
  - Go by what each commit does, not by what its subject says now. `git log --patch origin/main..{{branch}}` shows both.
  - For each diff, ask whether a command that worked yesterday would now be refused. An interactive rebase can reword all four commits in one pass.
  - Run `git rebase -i origin/main` and mark every line `reword`. The renamed option needs `feat!:`, and the README commit is `docs:` whatever it called itself. Then push with `--force-with-lease`.
debrief: |
  With Conventional Commits, a message is input to a program: `fix` asks for a patch release, `feat` for a minor one,
  and a breaking mark for a major one. A linter can check the form, but only someone who reads the diff can tell that
  a tidied name will break every script that uses the old one.

  `!` is short and shows in a one-line log. The footer has room to tell users what to do instead, and you may use
  both. An interactive rebase with `reword` is the usual way to apply them. Copying the commits one at a time does
  the same, and leaves the branch untouched until the end.

  A `commit-msg` hook would have caught the form at the start, when mending it needed no force push.
