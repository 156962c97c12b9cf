title: Rename a shared branch
summary: Give a pushed branch a new name, both in your clone and on the remote.
domain: remotes
topic: push
difficulty: medium
folder: cinema-seats
repositories:
  origin: remotes/origin.git
story: |
  You are on `{{old}}`, which began as an experiment. It has become a real feature, and {{name}} now pushes to it
  too. You have agreed to call it `{{new}}`. You last fetched yesterday.

  Rename the branch on `origin` and in your clone, with no commit lost, added or replaced. Your branch should
  track the new name afterwards, and the old name should be gone from both places. `main` on `origin` must not move.
marks:
  main: its old tip
  yours: your last commit
  latest: the latest commit pushed under the old name
goals:
  - id: new-on-origin
    role: aim
    weight: 1
    text: On `origin`, `{{new}}` is at the latest commit that was pushed to `{{old}}`.
    checks:
      - { check: at, ref: "origin:{{new}}", mark: latest }
  - id: tracking
    role: aim
    weight: 1
    text: Your own `{{new}}` has your commits, adds none, and tracks `{{new}}` on `origin`.
    checks:
      - { check: descends, ref: "{{new}}", mark: yours }
      - { check: range, ref: "{{new}}", base: latest, max: 0, otherwise: "Your `{{new}}` has a commit that was never on `{{old}}`." }
      - { check: upstream, ref: "{{new}}", remote: origin, branch: "{{new}}" }
  - id: old-gone
    role: aim
    weight: 1
    text: There is no `{{old}}` on `origin`, and neither `{{old}}` nor `origin/{{old}}` in your clone.
    checks:
      - { check: exists, ref: "origin:{{old}}", is: false }
      - { check: exists, ref: "{{old}}", is: false, otherwise: "Your clone still has a branch `{{old}}`." }
      - { check: exists, ref: "remotes/origin/{{old}}", is: false }
      - { check: exists, ref: "origin:tags/{{old}}", is: false }
      - { check: exists, ref: "tags/{{old}}", is: false }
  - id: commits-kept
    role: guard
    text: Every commit that was pushed to `{{old}}` is still on `origin`, under the old name or the new.
    checks:
      - check: any
        otherwise: On `origin`, neither `{{old}}` nor `{{new}}` has all the commits that were pushed under the old name.
        of:
          - [{ check: descends, ref: "origin:{{new}}", mark: latest }]
          - [{ check: descends, ref: "origin:{{old}}", mark: latest }]
  - id: main-unmoved
    role: guard
    text: "`main` on `origin` has not moved."
    checks:
      - { check: at, ref: "origin:main", mark: main }
findings:
  allow:
    - { kind: deleted-shared-ref, refs: ["origin:{{old}}"] }
hints:
  - A push cannot rename a branch. It can create one name and delete another, and deleting does not ask whether you have seen everything on it.
  - Fetch first, and bring in whatever has arrived. After renaming your own branch, `git branch -vv` shows which name it still tracks.
  - Run `git pull --ff-only`, `git branch --move {{new}}` and `git push --set-upstream origin {{new}}`. Only then run `git push origin --delete {{old}}`.
debrief: |
  There were three things to change: your branch, the branch on the remote, and the setting that links them.
  `git branch --move` changes only the first. The renamed branch goes on tracking the old name until you say otherwise.

  On the remote, a rename is a creation and a deletion. Neither has a fast-forward check, so without a fetch you would
  have dropped {{name}}'s commit and seen no warning. Creating first and deleting last is the simple precaution. One
  `--atomic` push with a lease on the old name is stricter: if anyone pushes meanwhile, nothing changes at all.

  Tell {{name}}, whose clone still has the old name and would bring it back with the next push.
