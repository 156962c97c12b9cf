title: Undo a force push
summary: You overwrote a teammate's commits on the remote. Put them back without losing anyone else's.
domain: recovery
topic: reflog
difficulty: hard
folder: cold-chain
repositories:
  origin: remotes/origin.git
search: true
story: |
  Yesterday your push to `main` was rejected, and you forced it. That wiped out {{teammate}}'s commits on fridge
  alarms, and she is now on leave with her laptop. You never pulled them, though your editor does fetch in the
  background.

  Put them back into `main` on `origin`: her own commits, not copies, since she has more work built on them. The team
  has carried on using that branch, so every commit that is on it now must stay too. Its files should end up with
  everyone's work and no other change.
marks:
  lost: "{{teammate}}'s last commit"
  yours: the work that you pushed
  latest: the commit that Owen pushed after yours
  everything: everyone's work put together
goals:
  - id: commits-back
    role: aim
    weight: 1
    text: On `origin`, the history of `main` includes all of {{teammate}}'s original commits.
    checks:
      - check: descends
        ref: "origin:main"
        mark: lost
        otherwise: On `origin`, the history of `main` lacks at least one of {{teammate}}'s original commits.
  - id: all-the-work
    role: aim
    weight: 1
    text: On `origin`, the files of `main` have everyone's work and no other change.
    checks:
      - { check: tree, ref: "origin:main", mark: everything }
  - id: nothing-else-lost
    role: guard
    text: On `origin`, `main` still has every commit that was on it when you began this repair.
    checks:
      - { check: descends, ref: "origin:main", mark: yours }
      - { check: descends, ref: "origin:main", mark: latest }
hints:
  - A fetch downloads commits whether or not you merge them, so your repository has hers. They were never checked out, so the plain reflog does not list them.
  - Remote-tracking branches have reflogs too. In `git reflog origin/main`, look for the last fetch before your forced push.
  - Give that commit a name. Pull what is on `origin` now, merge her commit into it with `git merge`, and push without force.
debrief: |
  A force push moves a name and deletes no objects. Any clone that had fetched the old tip still has it, and the reflog
  of `origin/main` says which commit it was. `git fsck --no-reflogs` finds it too, and a hosting service often shows it
  in its record of pushes.

  Forcing the old tip back is right only if nothing on the branch is worth keeping. Here it would have done to Owen
  what you did to {{teammate}}. A merge has both tips as ancestors, so the push needs no force and everyone can simply
  pull. Publishing her commits on a branch of their own first makes them safe while you work.

  A bare `--force-with-lease` would not have saved you, because the background fetch renews the lease. Adding
  `--force-if-includes` would, and so would protecting the branch on the server.
