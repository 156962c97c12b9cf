title: CI cannot find the merge base
summary: Give a build machine's cut-down clone enough history to compare two branches.
domain: scale
topic: partial-clones
difficulty: medium
folder: orchard-weather
repositories:
  origin: remotes/origin.git
story: |
  The build for `{{branch}}` fails at `ci/changed-files.sh`, which asks Git where the branch left `origin/{{base}}`.
  The same script works on everyone's laptop. You are logged in to the build machine, in the clone that the job made
  with as small a download as it could.

  Mend the clone, so that Git finds the true merge base. Fetch as much history as you like.

  The job must test the branch exactly as it was pushed, so leave it checked out where it is, and move neither
  branch on `origin`.
marks:
  base: the latest commit of `{{base}}`
  branch: the commit under test
  fork: the commit where the branches parted
goals:
  - id: base-fetched
    role: aim
    weight: 1
    text: The clone has the remote-tracking branch `origin/{{base}}`, at the tip of `{{base}}` on `origin`.
    checks:
      - { check: at, ref: "remotes/origin/{{base}}", mark: base }
  - id: branch-deepened
    role: aim
    weight: 1
    text: In the clone, the history of `{{branch}}` reaches the commit where the branches parted.
    checks:
      - check: descends
        ref: "{{branch}}"
        mark: fork
        otherwise: In this clone, the history of `{{branch}}` stops short of the commit where the branches parted.
  - id: merge-base-found
    role: aim
    weight: 2
    text: Git gives that commit as the merge base of `origin/{{base}}` and `{{branch}}`.
    checks:
      - check: descends
        ref: "remotes/origin/{{base}}"
        mark: fork
        otherwise: In this clone, the history of `origin/{{base}}` stops short of the commit where the branches parted.
      - check: probe
        met: Git finds it as the merge base.
        script: |
          found=$(git merge-base refs/remotes/origin/{{base}} refs/heads/{{branch}}) ||
            miss 'Git finds no merge base: the history that it follows is cut off before the branches meet.'
          [[ $found == {{fork}} ]] || miss 'The merge base is not the commit where the branches parted.'
  - id: nothing-moved
    role: guard
    text: "`{{branch}}` is still checked out, unmoved and with its files as pushed, and neither branch has moved on `origin`."
    checks:
      - { check: head, branch: "{{branch}}" }
      - { check: at, ref: "{{branch}}", mark: branch }
      - { check: tree, ref: DISK, mark: branch, allowNew: true }
      - { check: at, ref: "origin:{{branch}}", mark: branch }
      - { check: at, ref: "origin:{{base}}", mark: base }
hints:
  - Compare `git log --oneline --all` with `git ls-remote origin`. The clone is cut down in two different ways.
  - A clone made with `--depth` also follows one branch only, as `git config remote.origin.fetch` shows. More depth will not bring another branch, and another branch will not bring more depth.
  - Run `git remote set-branches --add origin {{base}}`, then `git fetch --unshallow`.
debrief: |
  A merge base is found by following parents from both tips until the paths meet. This clone had only one of the tips,
  because `--depth` implies `--single-branch`, and Git treated that commit as having no parents. Both had to be mended.
  A bare `git fetch origin {{base}}` mends neither: outside the configured refspec, it writes only `FETCH_HEAD`.

  `--unshallow` is simple and certain, but downloads everything. Deepening in steps fetches little more than is
  needed, at the price of several round trips. A fixed depth, such as 50, works until a branch outlives it. It can
  also take two goes: a fetch that has a new branch to bring may not deepen the one that is already up to date.

  For a job that needs history but no old files, a better start is `git clone --filter=blob:none`, which has every
  commit and so never loses a merge base.
