title: Change only the case of a name
summary: Rename a file by one capital letter, in a clone that came from a Mac.
domain: fundamentals
topic: staging-committing
difficulty: medium
folder: village-hall
story: |
  The village hall's booking form works on everyone's Mac and fails on the Linux server. The code imports
  `{{new}}`, but the file was committed as `{{old}}`.

  The import is right. Give the file its proper name on `main`, on top of the existing commits, and change nothing else.

  You are on Linux, but this clone was copied over from a Mac, settings and all. Check what you really commit.
marks:
  before: its old tip
  renamed: its old tip with the file renamed
goals:
  - id: new-name-tracked
    role: aim
    weight: 1
    text: The tip of `main` has the file, unchanged, as `{{new}}`.
    checks:
      - { check: tracked, ref: main, path: "{{new}}" }
      - { check: tree, ref: main, mark: renamed, only: ["{{new}}"] }
  - id: old-name-gone
    role: aim
    weight: 1
    text: "`{{new}}` has taken the place of `{{old}}` there, and no other file has been added."
    checks:
      - { check: tracked, ref: main, path: "{{old}}", is: false }
      - { check: tracked, ref: main, path: "{{new}}" }
      - { check: tree, ref: main, mark: renamed, except: ["{{old}}", "{{new}}"] }
  - id: rest-stands
    role: guard
    text: The earlier commits of `main` stand, and its other files are unchanged.
    checks:
      - { check: descends, ref: main, mark: before }
      - { check: tree, ref: main, mark: renamed, except: ["{{old}}", "{{new}}"], allowNew: true }
hints:
  - Git stores names exactly, but it can be told that the disk does not tell capitals from small letters. Look at `git config core.ignoreCase`.
  - With that setting on, Git takes a file with the new name for the one it already tracks. Change the name in the staging area itself, and check with `git ls-files`.
  - Run `git mv {{old}} {{new}}`. Commit when `git status` shows a rename.
debrief: |
  To Git, two spellings are two paths. To the usual Mac or Windows disk they are one, so Git sets `core.ignoreCase`
  when it makes a repository there. Rename such a file by hand on a Mac and Git sees no change. Here, with the same
  setting on Linux, it sees the old name vanish and overlooks the new one.

  `git mv` changes the name in the index directly, and works on any system. Removing the old entry before adding the
  new one does the same in two steps, and suits a file that an editor has already renamed.

  Correcting the setting is right here, because this disk does tell the two apart. Do not turn it off on a Mac: that
  is how both spellings come to be committed, and a Mac cannot check out both.
