title: Drop everything for a hotfix
summary: Put unfinished work aside, fix main, and pick up where you left off.
domain: fundamentals
topic: stash
difficulty: medium
folder: climbing-wall
story: |
  You are on `{{branch}}`, halfway through some edits and a new file, when the climbing wall rings: a class has been
  badly overbooked. On `main`, `settings.ini` says `places = {{wrong}}` where it should say `places = {{right}}`.

  Commit that correction to `main`, and nothing else. None of your own work may get into its history.

  Then get back to where you were: on `{{branch}}`, at the same commit, with all your unfinished work on disk and
  uncommitted. That branch can do without the fix for now.
marks:
  main: its old tip
  fixed: its old tip plus the correction
  feature: the commit you were working on
  unfinished: your files as you left them
goals:
  - id: fix-on-main
    role: aim
    weight: 2
    text: "`main` has gained the correction and nothing else."
    checks:
      - { check: tree, ref: main, mark: fixed }
  - id: back-on-branch
    role: aim
    weight: 1
    text: With the correction made, `{{branch}}` is checked out, at the same commit as before.
    checks:
      - { check: tree, ref: main, mark: fixed, only: [settings.ini], otherwise: "`main` does not have the correction yet." }
      - { check: head, branch: "{{branch}}" }
      - { check: at, ref: "{{branch}}", mark: feature }
  - id: work-restored
    role: aim
    weight: 2
    text: With the correction made, your files are on disk exactly as you left them, including the new `{{new_file}}`.
    checks:
      - { check: tree, ref: main, mark: fixed, only: [settings.ini], otherwise: "`main` does not have the correction yet." }
      - { check: tree, ref: DISK, mark: unfinished, allowNew: true }
  - id: main-clean
    role: guard
    text: "`main` keeps its existing commits, and none of your work is in its history."
    checks:
      - { check: descends, ref: main, mark: main }
      - { check: never, ref: main, path: "{{new_file}}" }
      - { check: never, ref: main, text: "def cancel(" }
      - { check: never, ref: main, text: "join(session, climber)" }
      - { check: never, ref: main, text: "climbers wait their turn" }
  - id: work-kept
    role: guard
    text: "Your unfinished work still exists: on disk, in the stash or in a commit."
    checks:
      - check: any
        otherwise: Some of your unfinished work is no longer on disk, in the stash or on any branch.
        of:
          - [{ check: tree, ref: DISK, mark: unfinished, allowNew: true }]
          - - check: probe
              met: Your unfinished work has been put aside, and is not lost.
              script: |
                commits=$(git rev-list --all $(git stash list --format=%H)) || miss 'Git cannot read the history.'
                for text in 'return join(session, climber)' 'climbers wait their turn' 'their place in the queue'; do
                  grep -rqsF --exclude-dir=.git "$text" ~ || git grep -qF "$text" $commits || miss 'Some of it is lost.'
                done
hints:
  - Uncommitted work belongs to no branch. Git refuses to switch if that would overwrite an edit, and untracked files simply come along.
  - The stash can hold your work while you are away. By default it takes tracked files only.
  - Run `git stash push --include-untracked`, switch to `main`, and commit the correction. Then switch back and run `git stash pop`.
debrief: |
  A plain `git stash` leaves untracked files where they are. They follow you to `main`, where one `git add .` puts them
  in the hotfix. `--include-untracked` takes them too, so what you test is what you commit.

  A stash is quick, but easy to forget. A temporary commit stays with its branch and suits a longer interruption, as
  long as you remember to undo it. A second working tree puts nothing aside at all: your editor and your running
  server never notice, at the cost of another checkout.

  None of these needs `--force`. When Git refuses to switch, it is protecting edits that exist nowhere else.
