title: A fresh clone fails
summary: The project works on one machine, and cannot be cloned with its submodule on any other.
domain: scale
topic: submodules
difficulty: hard
minutes: 30
bases: [parcels, bookings]
faults: [pin-never-pushed, pin-rewritten-away, merge-moved-the-pin-back, pin-on-a-fork]
needs: [feature, first_tag, docs]
repositories:
  library: gitproof-server/opskit.git
  nightly: gitproof-server/nightly.git
story: |
  **From {{reporter}}**

  We are replacing the release machine, and the new one cannot check the project out.
  `git clone --recurse-submodules {{project_address}}` fails at `{{library_path}}`. That is opskit, the shell
  library that we share with other teams. You are on the old machine, which several of us have worked from. Everything
  is fine there, and it will be wiped when you have finished.

  Please make a fresh clone of `main` work again. We need these things to be true:

  - opskit stays a submodule, and the clone gets exactly the version of its code that we last chose on purpose. None of
    that may be missing. We have not tested the library's newer work, so none of that may come in.
  - The submodule comes from `{{library_address}}`, and its commit is in the history of `main` there.
    Other branches get deleted sooner or later.
  - You may push to both repositories. Keep the history of `main` in each, and the other work in it.
  - Other teams read the library's repository. Do not publish unfinished work there, or anything that its maintainers
    have removed.

  Only the tip of our `main` matters. Its older commits can stay as they are.
marks:
  window: "`{{first_tag}}`"
  old-main: its old tip
  other-work: the work that was there before
  wanted: the version that the team last chose
  library-earlier: the library before its newer work
  old-library: the library's old tip
goals:
  - id: clone-works
    role: aim
    weight: 2
    text: A fresh clone of `main` can fetch its submodule.
    met: A branch or tag at the submodule's address has the recorded commit.
    checks:
      - check: exists
        ref: nightly:fetched
        otherwise: "`main` on `origin` does not record a commit at `{{library_path}}` that a branch or tag has at the submodule's address."
  - id: right-version
    role: aim
    weight: 4
    text: That clone gets exactly the library code that the team last chose.
    met: The recorded commit has the same files as that version.
    checks:
      - { check: exists, ref: "nightly:fetched", otherwise: A fresh clone gets no library code. }
      - check: tree
        ref: nightly:fetched
        mark: wanted
        otherwise: A fresh clone gets a different version of the library from the one that the team last chose.
  - id: lasting
    role: aim
    weight: 4
    text: That code comes from `{{library_address}}`, at a commit in the history of `main` there.
    met: The submodule's address is the library's own, and `main` there has the recorded commit.
    checks:
      - check: exists
        ref: nightly:fetched-from-library
        otherwise: A fresh clone does not get the submodule from the library's own repository.
      - check: tree
        ref: nightly:fetched-from-library
        mark: wanted
        otherwise: The recorded commit is not the version that the team last chose.
      - check: submodule
        ref: origin:main
        path: "{{library_path}}"
        mark: "@library:main"
        orAncestor: true
        otherwise: The recorded commit is not in the history of the library's `main`.
  - id: project-kept
    role: guard
    text: "`main` on `origin` keeps its history and its other work."
    checks:
      - { check: descends, ref: "origin:main", mark: old-main }
      - { check: holds, ref: "origin:main", base: window, mark: other-work, editable: true }
      - { check: keeps, ref: "origin:main", mark: other-work }
  - id: library-kept
    role: guard
    topic: remotes/force-push
    text: The library's `main` keeps its history and its work.
    checks:
      - { check: descends, ref: "library:main", mark: old-library }
      - { check: holds, ref: "library:main", base: library-earlier, mark: old-library, editable: true }
      - { check: keeps, ref: "library:main", mark: old-library }
  - id: nothing-unwanted
    role: guard
    text: The library's repository has no unfinished work, and nothing that its maintainers removed.
    checks:
      - check: never
        ref: library:*
        path: lib/parallel.sh
        otherwise: The library's repository has unfinished work from the old machine, in `lib/parallel.sh`.
      - check: never
        ref: library:*
        path: chat.env
        otherwise: The library's repository has `chat.env` in its history again. Its maintainers had removed that file.
hints:
  - >-
    A submodule is two facts: a commit id in the tree, and an address in `.gitmodules`. Read both, and read how each changed
    along `main` with `git log --first-parent -p`.
  - >-
    The copy of the library on this machine may be out of date. Fetch in it, and ask which branches have the recorded commit.
    Find out why the server lacks that commit before you decide whether to push it or to replace it.
debrief: |
  A project records only the id of a submodule's commit. Git does not check that anyone else can fetch it, and a machine
  that already has the commit never asks. So the error is the same whatever the cause, and pushing the missing commit is
  right only if it is both wanted and fit to publish.

  Test the repair as the new machine would, with `git clone --recurse-submodules` into an empty folder.
  `git submodule update --remote` also makes the error go away, but it takes the library's newest code, which nobody chose.

  The goals mention `nightly`. That is where the nightly build keeps what a fresh clone would get.
