title: Choose between two pictures
summary: A rebase stops on binary files. Keep the right side of each.
domain: branching
topic: hard-conflicts
difficulty: medium
folder: otter-run
story: |
  You are on `{{branch}}`, where you repainted two sprites. Odile has repainted the same two on `main`, and pictures
  cannot be merged. You have agreed to keep your `{{mine}}` and her `{{hers}}`.

  Rebase `{{branch}}` onto `main`. It must end as its three commits, in order and with their subjects, in a straight
  line on top of `main`, and with no extra commit. Keep all the other work of both branches. Each change that you
  keep, your picture included, belongs in the commit that made it. Change nothing else, and leave `main` where it is.
marks:
  main: the old tip of `main`
  rebased: the agreed result
  first: "`main` plus your first commit"
  second: "`main` plus your first two commits"
goals:
  - id: rebased
    role: aim
    weight: 1
    text: "`{{branch}}` is its three commits, in order and with their subjects, in a straight line on top of `main`."
    checks:
      - { check: series, ref: "{{branch}}", base: main, mark: rebased, same: [subject] }
  - id: right-pictures
    role: aim
    weight: 2
    text: At the tip of `{{branch}}`, `{{mine}}` is your version and `{{hers}}` is Odile's.
    checks:
      - check: file
        ref: "{{branch}}"
        path: "{{mine}}"
        mark: rebased
        otherwise: "`{{mine}}` at the tip of `{{branch}}` is not your repainted version."
      - check: file
        ref: "{{branch}}"
        path: "{{hers}}"
        mark: rebased
        otherwise: "`{{hers}}` at the tip of `{{branch}}` is not Odile's version."
  - id: rest-kept
    role: aim
    weight: 2
    text: "`{{branch}}` has all the other work of both branches and nothing else. Each change, your picture included, is in the commit that made it."
    checks:
      - { check: tree, ref: "{{branch}}", mark: rebased, except: ["{{mine}}", "{{hers}}"] }
      - { check: tree, ref: "{{branch}}~1", mark: second, except: ["{{mine}}", "{{hers}}"] }
      - { check: tree, ref: "{{branch}}~2", mark: first, except: ["{{mine}}", "{{hers}}"] }
      - { check: tree, ref: "{{branch}}", mark: rebased, only: ["{{mine}}", "{{hers}}"] }
      - { check: tree, ref: "{{branch}}~1", mark: second, only: ["{{mine}}", "{{hers}}"] }
      - { check: tree, ref: "{{branch}}~2", mark: first, only: ["{{mine}}", "{{hers}}"] }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - A binary conflict has no markers. Git leaves one version on disk, and staging the file as it stands chooses that one.
  - A rebase checks out `main` and replays your commits on it. So "ours" is what has been built so far, and "theirs" is your own commit.
  - When the rebase stops, run `git restore --theirs {{mine}}` and `git restore --ours {{hers}}`. Stage both, then `git rebase --continue`.
debrief: |
  "Ours" always means `HEAD`. During a rebase, `HEAD` is the new base plus whatever has been replayed, so "ours" is
  Odile's picture and "theirs" is yours. With text, the markers would show you the mistake. With a picture, nothing does.

  `--ours` and `--theirs` are quick once you trust them. Naming the commit, `main` or `REBASE_HEAD`, leaves no room for
  doubt. `-X theirs` settles every conflict in the same direction, so it suits only the case where one side always wins.
  To check the result, compare object ids: `git rev-parse HEAD:{{hers}} main:{{hers}}` should print the same id twice.
