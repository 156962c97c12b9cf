title: Mend a corrupt object
summary: Replace a damaged object from another clone, without losing work that exists only here.
domain: internals
topic: objects
difficulty: hard
folder: tide-tables
story: |
  Since a power cut, reading old history in `~/tide-tables` stops with "object file … is empty". The clone in
  `~/{{colleague}}/tide-tables` is healthy, and so is `origin`.

  A fresh clone alone will not do. `main` and `{{branch}}` have commits that you never pushed, and `tides.py` has an
  edit that you never committed.

  Leave a sound repository in `~/tide-tables`, with no damaged object left in it and nothing borrowed from another
  repository. Both branches must keep their commits, with the same ids, and the edit must still be on disk.
marks:
  main: its old tip
  topic: its old tip
  edited: your edited version
goals:
  - id: history-readable
    role: aim
    weight: 1
    text: The whole history of `main` can be read again.
    checks:
      - { check: intact, ref: main }
  - id: sound
    role: aim
    weight: 1
    text: The repository has no damaged or missing object, and depends on no other repository.
    checks:
      - { check: intact, ref: main }
      - check: probe
        met: Git finds no damage anywhere else.
        script: |
          report=$(git -c core.commitGraph=false fsck --full --no-dangling 2>&1) ||
            miss "The history of \`main\` can be read, but Git still finds a fault in the repository: \`${report%%$'\n'*}\`."
          [[ $(git rev-parse --git-dir) -ef $(git rev-parse --git-common-dir) ]] ||
            miss '`~/tide-tables` is only a linked worktree of another repository.'
          rm -f "$(git rev-parse --git-path objects/info/alternates)"
          find "$(git rev-parse --git-path objects)" -type l -delete
          git -c core.commitGraph=false fsck --full --no-dangling >/dev/null 2>&1 ||
            miss 'The repository is whole only while it can borrow objects from another one.'
  - id: commits-kept
    role: guard
    text: "`main` and `{{branch}}` still have your unpushed commits, with the same ids."
    checks:
      - { check: descends, ref: main, mark: main }
      - { check: descends, ref: "{{branch}}", mark: topic }
  - id: edit-kept
    role: guard
    text: "`tides.py` on disk is as you left it."
    checks:
      - { check: file, path: tides.py, mark: edited }
hints:
  - "`git fsck` names the damaged object. An id depends on content alone, so an object with that id in any other repository is a perfect replacement."
  - Fetching will not bring it, because your refs say that you have those commits already. Nor will Git write an object while a file of that name exists, so move the empty one out of the way first.
  - Remove the empty file below `.git/objects`. Then pipe `git cat-file blob ID`, run in the healthy clone, into `git hash-object -w --stdin`, run in yours, and check again.
debrief: |
  An object's name is the hash of its content, so a repair needs no rewriting and no trust: any copy that hashes to the
  missing id is the missing object. The catch is that Git takes the presence of a file as proof that it has the object.
  Until the empty file is gone, writing a good copy does nothing.

  Copying one object is the smallest repair. Unpacking the other clone's packs fills every gap at once, which suits
  wider damage. Moving your branches into a fresh clone works too, but leaves behind the reflogs, stashes, hooks and
  settings, and anything else that you forget to carry over.

  With real damage, copy the whole folder before you touch it. Had the object belonged to an unpushed commit, no other
  clone could have helped.
