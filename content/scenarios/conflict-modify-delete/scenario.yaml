title: Edited here, deleted there
summary: One branch changed a file that the other removed. Merge them and lose neither intention.
domain: branching
topic: hard-conflicts
difficulty: medium
folder: glasshouse
story: |
  After a cold night, Dmitri changed a setting in `climate.ini` on `{{branch}}`, and added a frost warning. Meanwhile,
  on `main`, Rosa deleted that file. The settings now live elsewhere, and nothing reads the old one.

  Merge `{{branch}}` into `main`, keeping the existing commits of both. `climate.ini` must stay deleted, and Dmitri's
  new value must take effect where that setting now lives. Keep the rest of both branches' work, and change nothing else.
marks:
  ours: its old tip
  theirs: Dmitri's last commit
  combined: the work of both branches
goals:
  - id: merged
    role: aim
    weight: 1
    text: The history of `main` includes the old tip of `{{branch}}`. Apart from the settings, it has the work of both and no other change.
    checks:
      - { check: descends, ref: main, mark: theirs }
      - { check: tree, ref: main, mark: combined, except: [houses/, climate.ini] }
  - id: stays-deleted
    role: aim
    weight: 1
    text: With `{{branch}}` merged, there is no `climate.ini` at the tip of `main`.
    checks:
      - { check: descends, ref: main, mark: theirs }
      - { check: tracked, ref: main, path: climate.ini, is: false }
  - id: setting-carried
    role: aim
    weight: 2
    text: On `main`, the settings are Rosa's, with Dmitri's one change made in its new place.
    checks:
      - { check: tree, ref: main, mark: combined, only: [houses/], yaml: true }
  - id: rest-kept
    role: guard
    text: "`main` keeps Rosa's commits and files, and no merge drops Dmitri's frost warning."
    checks:
      - { check: descends, ref: main, mark: ours }
      - { check: keeps, ref: main, mark: ours }
      - check: any
        otherwise: "`{{branch}}` is merged into `main`, but its frost warning is not there."
        of:
          - [{ check: excludes, ref: main, marks: [theirs] }]
          - [{ check: tracked, ref: main, path: frost.py }]
hints:
  - This conflict has no markers. Git leaves the edited file on disk and asks only whether it should exist. Find out why each side did what it did.
  - "`git diff main...{{branch}} -- climate.ini` shows what Dmitri changed, and `git log --stat main` shows where the settings went."
  - During the merge, make Dmitri's change in the matching file under `houses/` and stage it. Then `git rm climate.ini` and commit.
debrief: |
  Git offers two answers to a modify/delete conflict, and here both are wrong alone. Keeping the file preserves
  Dmitri's edit where nothing reads it. Removing it throws the edit away. The real resolution is in a file that Git
  never listed as conflicted. Git follows a file that was renamed, but one file rewritten as four is not a rename.

  Carrying the edit over inside the merge means that no commit of `main` lacks it. Doing it in a commit afterwards is
  easier to review, since many views of history hide what a merge changed. Either way, carry the one line that changed:
  the rest of the old file is out of date.
