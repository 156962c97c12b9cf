title: A commit with no working tree
summary: Add one file to a bare repository, where there is nothing to edit and nothing staged.
domain: internals
topic: index-plumbing
difficulty: hard
folder: housekeeping.git
story: |
  You are on the scheduler's server, inside the bare repository that it reads its jobs from. Dagny has left a new job
  in `~/incoming/{{job}}`.

  Add it to `main` as `jobs/{{slot}}/{{job}}`, in exactly one new commit. The content must be hers, byte for byte, and
  the file must be recorded as executable, or the scheduler will skip it. No other file may change, and the repository
  must stay bare.

  Any route counts, but see whether you can do it without checking out a single file.
marks:
  before: its old tip
  wanted: the old files plus the new job
goals:
  - id: job-added
    role: aim
    weight: 2
    text: "`main` has `jobs/{{slot}}/{{job}}`, with Dagny's content."
    checks:
      - { check: file, ref: main, path: "jobs/{{slot}}/{{job}}", mark: wanted }
  - id: well-recorded
    role: aim
    weight: 2
    text: The job is recorded as executable, in well-formed trees, and is the only change.
    checks:
      - { check: tree, ref: main, mark: wanted }
      - check: probe
        met: Its trees are well formed.
        script: |
          [[ $(git rev-parse 'refs/heads/main^{tree}') == {{wanted_tree}} ]] ||
            miss 'The files of `main` are right, but one of its trees is malformed: it lists a name twice, say, or holds an empty folder.'
  - id: one-commit
    role: aim
    weight: 1
    text: The job arrives in exactly one commit on top of the old tip of `main`.
    checks:
      - { check: parents, ref: main, marks: [before] }
      - { check: tracked, ref: main, path: "jobs/{{slot}}/{{job}}" }
  - id: rest-kept
    role: guard
    text: "`main` still has its existing commits, and its existing files are unchanged."
    checks:
      - { check: descends, ref: main, mark: before }
      - { check: tree, ref: main, mark: before, allowNew: true }
  - id: still-bare
    role: guard
    text: The repository is still bare.
    checks:
      - { check: config, key: core.bare, is: "true" }
hints:
  - A commit takes four steps, none of which needs a working tree. Store the content as a blob, build a tree that names it, wrap that tree in a commit, and move the branch.
  - A tree is a complete snapshot, not a change. An index can build one for you, but here it starts empty, so load the tree of `main` into it first.
  - In order, use `git read-tree`, `git hash-object -w`, `git update-index --add --cacheinfo` with mode `100755`, `git write-tree`, `git commit-tree -p main` and `git update-ref`.
debrief: |
  `git add` and `git commit` are conveniences over four steps: blob, tree, commit, ref. The plumbing assumes nothing on
  your behalf. Forget the old tree and the commit deletes every other file; forget the parent and it begins a new
  history; forget the ref and nobody ever sees it.

  A temporary index suits a bot, because it rebuilds the nested trees for you and shares no state with another run.
  `git mktree` shows what really happens: each tree from the file up to the root is replaced, and all the others are
  reused. A temporary working tree is easiest by hand, at the cost of writing out every file.

  Give `git update-ref` the value that you expect the branch to have. If someone pushes while you work, it then fails
  and does not discard their commit.
