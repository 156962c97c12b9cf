title: Recover a dropped stash
summary: No ref and no reflog leads to it any more. Find it and get all of it back.
domain: recovery
topic: lost-objects
difficulty: hard
folder: donations
search: true
story: |
  While clearing out old stashes you dropped one too many: "{{label}}", which held edits to `donate.php` and a new,
  untracked file, `{{file}}`. You had stashed and popped earlier drafts under the same name. It is the latest
  that you want.

  Get that work back into your working tree, alongside what you have committed since, with no other change to the
  project's files. You need not commit it. The stash "autumn colours" is still wanted, so keep it stashed.
marks:
  recovered: your latest commit plus the dropped work
  kept: the entry "autumn colours"
goals:
  - id: edits-back
    role: aim
    weight: 2
    text: On disk, the project's files have gained the edits from the latest "{{label}}" stash, and no other change.
    checks:
      - { check: tree, ref: DISK, mark: recovered, except: ["{{file}}"], allowNew: true }
  - id: new-file-back
    role: aim
    weight: 1
    text: "`{{file}}` is on disk as it was in that stash."
    checks:
      - { check: file, path: "{{file}}", mark: recovered }
      - { check: tree, ref: DISK, mark: recovered, only: ["{{file}}"] }
  - id: other-stash-kept
    role: guard
    text: The stash still has "autumn colours".
    checks:
      - { check: stash, marks: [kept] }
hints:
  - A stash entry is a commit. Dropping it removed the only record that led to it, but the commit is still in the object store.
  - "`git fsck` lists dangling commits. Pass their ids to `git log --no-walk` to see each one's message and date."
  - "`git stash apply` accepts the id of any stash commit, listed or not. Give it the full id of the newest one called \"{{label}}\", since a short id that is all digits is read as a place in the list."
debrief: |
  The stash list is the reflog of one ref, so dropping an entry deletes the very record that you would normally
  search. `git fsck` walks the object store instead. Popped stashes are dangling too, which is why you have to tell them
  apart by message and date.

  A stash is a merge commit. Its own tree has your tracked files, its second parent has the index, and a third parent
  has the untracked files, if you included them. `git stash apply` knows that layout, and merges with what you have
  committed since. `git stash store` first makes the commit safe from garbage collection. Taking it apart by hand lets
  you recover only a part, but it is easy to forget the third parent.

  Do it soon: garbage collection may remove unreachable objects once they are two weeks old.
