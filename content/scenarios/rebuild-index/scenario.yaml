title: Rebuild a corrupt index
summary: The index is unreadable, and a day's uncommitted edits are on disk.
domain: internals
topic: index-plumbing
difficulty: medium
folder: picture-house
story: |
  The disk filled up while you were working, and now Git stops with "index file corrupt". Your commits are fine. So are
  today's uncommitted changes on disk: three edited files, one deleted and one new.

  Get back to where you were. You had staged `{{ready}}`, just as it is on disk, and nothing else, so for every other
  path the index should match the last commit. Leave the files on disk as they are, and `main` too: you are not ready
  to commit.
marks:
  main: its old tip
  staged: the last commit plus the one staged edit
  disk: your files as you left them
goals:
  - id: index-rebuilt
    role: aim
    weight: 2
    text: For every path but `{{ready}}`, the index matches the last commit.
    checks:
      - { check: tree, ref: INDEX, mark: staged, except: ["{{ready}}"] }
  - id: edit-staged
    role: aim
    weight: 1
    text: Your edit to `{{ready}}` is staged.
    checks:
      - { check: tree, ref: INDEX, mark: staged, only: ["{{ready}}"] }
  - id: as-before
    role: aim
    weight: 1
    text: "You are back where you were: on `main`, with just that edit staged, and with no extra entry or hidden change in the index."
    checks:
      - { check: tree, ref: INDEX, mark: staged }
      - check: probe
        met: It has no other entry, and hides no change.
        script: |
          # A tree leaves out a path that is only intended to be added. The index lists it.
          git() { command git -c core.fsmonitor=false "$@"; }
          extra=$(git diff-index --cached --ita-visible-in-index --diff-filter=A --name-only "$(git write-tree)" -- | head -n 1)
          [[ ! $extra ]] || miss "The index also lists \`$extra\`, as a file to be added later."
          # A lower-case letter marks assume-unchanged, and S marks skip-worktree.
          hidden=$(git ls-files -v | sed -n 's/^[a-zS] //p' | head -n 1)
          [[ ! $hidden ]] || miss "The index tells Git to overlook changes to \`$hidden\`."
      - { check: head, branch: main }
  - id: disk-untouched
    role: guard
    text: Your files on disk are as you left them, and the deleted one has not come back.
    checks:
      - { check: tree, ref: DISK, mark: disk, allowNew: true }
      - { check: tracked, ref: DISK, path: src/fax.js, is: false }
  - id: main-unmoved
    role: guard
    text: "`main` has not moved."
    checks:
      - { check: at, ref: main, mark: main }
hints:
  - The index is one file, `.git/index`. It holds no history and no file content, so Git can make another from a commit.
  - With that file gone, Git sees an empty index, and reports every file as deleted. Fill it from the last commit, in a way that does not write to the working tree.
  - Move `.git/index` aside, run `git reset` with no `--hard`, and then stage `{{ready}}` again.
debrief: |
  The index is a list of paths, modes and blob ids, with cached timestamps. A commit can supply the list, and the disk
  the timestamps, so all that went with it was the record of what you had staged.

  A mixed `git reset` refills the index and refreshes the timestamps. `git read-tree` does the refilling alone, and
  does not even read the old file. `git reset --hard` would have mended the index too, and taken your edits with it.

  Rebuilding from the disk with `git add .` looks similar and is not. It stages unfinished work, and it drops any file
  that is tracked in spite of an ignore rule, such as the barcode library here.
