title: Publish a fix inside a submodule
summary: Get a change to a library, and the application's pointer to it, out to everyone.
domain: scale
topic: submodules
difficulty: hard
folder: recipe-scaler
repositories:
  origin: remotes/origin.git
  library: remotes/units.git
story: |
  The school kitchens' custard comes out too thick, because the units library uses the American pint. You have
  corrected `{{file}}` inside the submodule `vendor/units`, but committed nothing yet.

  Publish that fix on the library's branch `{{branch}}`, where other people also push. Then make `main` on the
  application's `origin` use it, so that anyone who clones the application with its submodules gets the fix.

  Both branches are shared: keep their existing commits, and leave their other files (apart from `.gitmodules`) as they are.
marks:
  library: the latest commit that others pushed
  fixed: the latest library plus your fix
  app: its old tip
goals:
  - id: library-fixed
    role: aim
    weight: 2
    text: The library's published `{{branch}}` has gained your fix and nothing else.
    checks:
      - { check: tree, ref: "library:{{branch}}", mark: fixed }
  - id: pointer-published
    role: aim
    weight: 3
    text: On `origin`, `main` records a commit of the library's published `{{branch}}` and has no new file, and a fresh clone gets the fix.
    checks:
      - { check: submodule, ref: "origin:main", path: vendor/units, mark: "@library:{{branch}}", orAncestor: true }
      - check: probe
        met: A fresh clone with its submodules has the fix.
        script: |
          # Nobody else can reach the learner's own copy.
          cd "$TMPDIR"
          rm -rf ~/recipe-scaler
          GIT_CONFIG_GLOBAL=/dev/null git clone -q --recurse-submodules --branch main "file://$HOME/remotes/origin.git" fresh ||
            miss 'A fresh clone of the application cannot check out its submodule.'
          [[ -e fresh/vendor/units/.git ]] ||
            miss 'A fresh clone of the application leaves `vendor/units` empty, because of what `.gitmodules` says.'
          [[ $(git -C fresh/vendor/units rev-parse -q --verify 'HEAD:{{file}}') == {{fixed_blob}} ]] ||
            miss 'A fresh clone of the application gets a version of the library without your fix.'
          url=$(git -C fresh/vendor/units remote get-url origin)
          url=${url#file://}
          [[ $url -ef ~/remotes/units.git || ${url%/}.git -ef ~/remotes/units.git ]] ||
            miss 'A fresh clone of the application no longer takes its submodule from the shared library.'
      - { check: tree, ref: "origin:main", mark: app, except: [vendor/units, .gitmodules] }
  - id: library-kept
    role: guard
    text: The library's published `{{branch}}` keeps all its commits, and its other files are unchanged.
    checks:
      - { check: descends, ref: "library:{{branch}}", mark: library }
      - { check: tree, ref: "library:{{branch}}", mark: library, except: ["{{file}}"], allowNew: true }
  - id: application-kept
    role: guard
    text: On `origin`, `main` keeps its existing commits, and the application's own files are unchanged.
    checks:
      - { check: descends, ref: "origin:main", mark: app }
      - { check: tree, ref: "origin:main", mark: app, except: [vendor/units, .gitmodules], allowNew: true }
hints:
  - There are two repositories here, and each needs a commit and a push. Start inside `vendor/units`, and see what `git status` says about the branch.
  - The submodule is on a detached `HEAD`, and its remote has moved on. Get the fix on top of the latest `{{branch}}` and push it before you record anything in the application, because a rebase changes the commit's id.
  - In `vendor/units`, switch to `{{branch}}`, pull, commit and push. Back in the application, `git add vendor/units`, commit, and push with `--recurse-submodules=check`.
debrief: |
  The application stores one commit id for its submodule, and pushing the application sends only that id. Publish the
  library first, or every other clone is told to check out a commit that exists only on your machine.

  Submodules are checked out on a detached `HEAD`. A commit made there is on no branch, so pushing `{{branch}}` does not
  send it. Switching to the branch first is the plainest way round that. Committing first works too, if you then
  rebase and push `HEAD` by name. Either way, record the pointer last, once the commit's id is final.

  `git push --recurse-submodules=check` refuses to publish a pointer to an unpublished commit, and `on-demand` pushes
  the submodule for you. Set `push.recurseSubmodules` to make either one a habit.
