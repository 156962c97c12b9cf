title: Restore a file deleted long ago
summary: Bring back the last version of one file, and nothing that went with it.
domain: recovery
topic: restore
difficulty: easy
folder: allotments
story: |
  The allotment society's auditor wants the ledger in the old format. There used to be a script for that,
  `{{file}}`, but it was deleted months ago. Winifred thinks that it has come and gone more than once.

  Commit it to `main` again at the same path, exactly as it last was, and still executable. Bring nothing else
  back, change no other file, and keep the existing commits.
marks:
  before: its old tip
  restored: its old tip plus the script as it last was
goals:
  - id: script-back
    role: aim
    weight: 2
    text: "`main` has the last version of `{{file}}`."
    checks:
      - { check: tracked, ref: main, path: "{{file}}" }
      - check: file
        ref: main
        path: "{{file}}"
        mark: restored
        otherwise: "`{{file}}` on `main` is not the last version that the script had."
  - id: exactly-as-it-was
    role: aim
    weight: 1
    text: That version is executable, and nothing else has come back with it.
    checks:
      - { check: tracked, ref: main, path: "{{file}}" }
      - check: file
        ref: main
        path: "{{file}}"
        mark: restored
        otherwise: "`{{file}}` on `main` is not the last version that the script had."
      - check: tree
        ref: main
        mark: restored
        only: ["{{file}}"]
        otherwise: "`{{file}}` on `main` has the right contents, but is not executable."
      - { check: tree, ref: main, mark: before, except: ["{{file}}"] }
  - id: nothing-else
    role: guard
    text: "`main` keeps its existing commits, and none of its other files has been changed or removed."
    checks:
      - { check: descends, ref: main, mark: before }
      - { check: tree, ref: main, mark: before, allowNew: true }
hints:
  - Every old commit still has the files that it had. You need the last one that had this script.
  - "`git log --oneline -- {{file}}` lists the commits that touched it. The newest is the one that deleted it, so that commit does not have it."
  - Run `git restore --source=ID~1 {{file}}`, with the id of the deleting commit. Then add the file and commit.
debrief: |
  Deleting a file only leaves it out of later commits. The newest commit that touched the path is the deletion, and
  its parent has the last version. The `--` tells Git that a name is a path, even though there is no such file now.

  `git restore --source` brings back one path with its mode. Printing it with `git show ID:PATH` is good for a look, or
  for saving under another name, but gives only the contents, so you must make it executable yourself. Reverting
  the deletion would undo everything else in that commit too.

  If you do not know the name, `git log --diff-filter=D --name-only` lists every file that was ever deleted.
