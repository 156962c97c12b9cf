title: Rebase through two conflicts
summary: Replay a branch on a main that has moved, and keep what both sides meant at each stop.
domain: rewriting
topic: rebase
difficulty: medium
folder: river-watch
story: |
  You are on `{{branch}}`, with three unpushed commits for the flood wardens. Meanwhile Joel has put two on `main`,
  and both of his touch lines next to yours, in `poller.conf` and `gauges.txt`.

  The team keeps its history straight, so move your three commits onto the tip of `main`. Each must keep its message
  and make the change that it made before, no more and no less. Everything Joel did must stand, and `main` must not move.
marks:
  main: Joel's latest commit
  rebased: your work and Joel's together
goals:
  - id: replayed
    role: aim
    weight: 1
    text: "`{{branch}}` is your three commits, in order and with their messages, in a straight line on the tip of `main`."
    checks:
      - { check: series, ref: "{{branch}}", base: main, mark: rebased, same: [message] }
  - id: nothing-lost
    role: aim
    weight: 2
    text: The files of `{{branch}}` have all your changes and all of Joel's, and nothing else.
    checks:
      - { check: file, ref: "{{branch}}", path: poller.conf, mark: rebased, anyOrder: true }
      - { check: file, ref: "{{branch}}", path: gauges.txt, mark: rebased, anyOrder: true }
      - { check: tree, ref: "{{branch}}", mark: rebased, except: [poller.conf, gauges.txt] }
  - id: own-changes
    role: aim
    weight: 2
    text: Each of your commits makes just the change that it made before.
    checks:
      - { check: series, ref: "{{branch}}", base: main, mark: rebased, same: [change] }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - A rebase replays one commit at a time, so it can stop more than once. At each stop, ask what each side changed. Neither side is right as a whole.
  - "`git show REBASE_HEAD` shows the change being replayed, and `git log -p -2 main` shows Joel's. A line on your side of a conflict may be one that he deleted."
  - Run `git rebase main`. In `poller.conf`, keep Joel's timeout and your retries. In `gauges.txt`, keep your new gauge but not the one he removed. After each, `git add` the file and run `git rebase --continue`.
debrief: |
  Git stops when two changes touch, even if they do not contradict each other. The markers show each side's version
  of the whole region, including lines that the side never changed. So "take mine" undid Joel's timeout, and "keep
  both" brought back a gauge that he had deleted.

  To tell a change from a bystander you need the common ancestor, which `merge.conflictStyle=diff3` adds to the
  markers. Or start from the version on `main` and make your commit's small change again. In a rebase that version is
  `--ours`, since your commits are the ones arriving.

  Cherry-picking onto a detached `HEAD` meets the same conflicts: it is a rebase done by hand. Either way,
  `git range-diff` afterwards shows whether any commit changed on the journey.
