title: Git will not start
summary: After a crash, Git fails in a clone that has the only copy of your work.
domain: recovery
topic: lost-objects
difficulty: hard
minutes: 25
bases: [bookings, cadence]
faults: [empty-object-files, truncated-pack, borrowed-objects-gone, zeroed-git-files]
needs: [feature, chore, ticket]
story: |
  **{{ticket}}-{{number}}, from {{reporter}}**

  I hear that your laptop lost power just after you had committed, and that even `git log` now fails in
  `~/{{project}}`. There is no backup. The server is fine, at `{{url}}`, but a new clone is not
  enough, because you never pushed `{{branch}}` or `{{second_branch}}`.

  1. **Push both branches to `origin`** under those names, each at exactly the commit where you left it. Your test
     reports quote the ids, so copies with new ids will not do.
  2. **Leave a healthy clone in `~/{{project}}`**, with both branches and with the server as `origin`. `git status`
     and `git fsck` must report no errors there, and it must not depend on any other folder. You may repair it or
     replace it.
  3. **Keep both entries of your stash.** They must be in the stash of that clone.

  You were on `{{branch}}`, with an edit to `{{edit_path}}` and a new file, `{{scratch_file}}`. Neither was staged.
  They are not ready to commit, and must still be on disk there at the end. Do not change `main` on `origin`.
marks:
  main-tip: its tip when the ticket was written
  tip: the commit where you left it
  before-tip: your earlier work
  second-tip: the commit where you left it
  older-stash: your older entry
  newer-stash: your newer entry
  disk: your uncommitted work
goals:
  - id: branch-pushed
    role: aim
    weight: 3
    text: On `origin`, `{{branch}}` is at the commit where you left it.
    checks:
      - { check: at, ref: "origin:{{branch}}", mark: tip, secret: true }
  - id: second-pushed
    role: aim
    weight: 2
    text: On `origin`, `{{second_branch}}` is at the commit where you left it.
    checks:
      - { check: at, ref: "origin:{{second_branch}}", mark: second-tip, secret: true }
  - id: clone-healthy
    role: aim
    weight: 3
    topic: internals/objects
    text: "`~/{{project}}` is a healthy clone of `origin` with both branches, and depends on no other folder."
    checks:
      - { check: intact, ref: "{{branch}}" }
      - { check: intact, ref: "{{second_branch}}" }
      # Pushing the wrong last commit already costs the first goal, so it does not cost this one too.
      - check: any
        of:
          - [{ check: descends, ref: "{{branch}}", mark: tip }]
          - - { check: descends, ref: "{{branch}}", mark: before-tip }
            - { check: at, ref: "{{branch}}", mark: "@origin:{{branch}}" }
        otherwise: In this clone, `{{branch}}` does not have all of your commits.
      - check: descends
        ref: "{{second_branch}}"
        mark: second-tip
        otherwise: In this clone, `{{second_branch}}` does not have all of your commits.
      - check: keeps
        ref: INDEX
        mark: "@HEAD"
        otherwise: The staging area (index) lacks files that the last commit has, so Git takes them for deleted.
      - check: probe
        met: Git finds no damage.
        script: |
          git() { command git -c core.commitGraph=false -c core.fsmonitor=false "$@"; }
          # Git reports some damage, such as a missing alternate, and still succeeds.
          is_sound() { report=$(git "$@" 2>&1) && ! grep -q '^error' <<<"$report"; }
          first_fault() { grep -m 1 -E '^(error|fatal|missing|broken)' <<<"$report" || true; }
          is_sound status --porcelain || miss "\`git status\` still reports an error: \`$(first_fault)\`."
          is_sound fsck --full --no-dangling || miss "\`git fsck\` still reports an error: \`$(first_fault)\`."
          [[ $(git config remote.origin.url) == *git.example.com*{{project}}* ]] || miss 'The remote `origin` is not the server.'
          [[ $(git rev-parse --git-common-dir) -ef .git && ! -L .git ]] ||
            miss '`~/{{project}}` depends on a repository in another folder.'
          if [[ -s .git/objects/info/alternates || $(find .git/objects -type l) ]]; then
            rm -f .git/objects/info/alternates
            find .git/objects -type l -delete
            is_sound fsck --full --no-dangling || miss 'The clone still needs objects that are in another folder.'
          fi
  - id: stash-kept
    role: aim
    weight: 2
    text: That clone has both of your entries in its stash.
    checks:
      - { check: intact, ref: HEAD }
      - { check: stash, marks: [older-stash, newer-stash] }
  - id: edits-kept
    role: guard
    text: Your edit to `{{edit_path}}` and the file `{{scratch_file}}` are still on disk.
    checks:
      - { check: holds, ref: DISK, base: tip, mark: disk }
  - id: main-unchanged
    role: guard
    text: "`main` on `origin` has not changed."
    checks:
      - { check: at, ref: "origin:main", mark: main-tip }
hints:
  - Copy the whole folder before you change anything. Then read the first error closely, and look at the files in `.git` themselves. You do not need a working Git for that.
  - For each damaged thing, ask where another copy is. The server, the files on disk, the staging area (index) and the reflogs in `.git/logs` each have part of the answer. Run `git fsck` after every step.
debrief: |
  Copy a damaged repository before you touch it, because some repairs destroy the only evidence. Then sort the damage
  into what the server can replace and what exists only here. An object's id is the hash of its content, so any copy
  with that id is exact, and no commit has to change.

  Moving to a new clone is a fair repair, but you must copy everything yourself. A fetch copies neither your uncommitted
  files nor the stash. The entries of the stash are the lines of `.git/logs/refs/stash`.

  Push your branches every day. `git config core.fsync all` also makes Git wait until objects, refs and the index
  are really on the disk.
