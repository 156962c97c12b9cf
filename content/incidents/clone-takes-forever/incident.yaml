title: Cloning takes forever
summary: A clone is several times the size that it used to be. Find out why, and make it small again without losing work.
domain: scale
topic: large-files
difficulty: hard
minutes: 35
ownTools: true
requires: { tools: [git-filter-repo, python3] }
bases: [bookings, cadence, parcels]
faults: [large-file-under-two-names, large-files-on-side-refs, generated-files-pile-up]
events: [history-may-be-rewritten]
needs: [assets, last_tag]
story: |
  **From {{reporter}}**

  Our build machines in the field clone `origin` for every job, over a slow mobile link, and the jobs now time out. A
  clone used to download less than 1 MB. Now it is about three times that, and the code has hardly grown. The jobs need
  the full history and all the branches, so a smaller kind of clone will not do.

  Please find the dead weight, and get all of it off `origin`: every copy and every version.

  - Dead weight is what was committed by accident, and output that a script can build again. If `main` still has such a
    script, Git must ignore its output there.
  - Everything else stays, in every commit that has it, however large it is.
  - Every branch and tag stays, with all its other work, commit by commit, and gains no commits from other branches.
    Release tags stay annotated. You may delete a tag only if it holds nothing but dead weight.
  - Our build records refer to commit ids, so a commit with no dead weight in it or in its history must keep its id.

  Everyone has stopped pushing, and you may force-push today. The host will delete unreachable objects for us afterwards.
goals:
  - id: weight-gone
    role: aim
    weight: 2
    text: No ref on `origin` leads to any of the dead weight.
    checks:
      - { check: never, ref: "origin:*", text: "{{dead_header}}", otherwise: A clone of `origin` still downloads dead weight. }
hints:
  - Measure before you remove anything. `git rev-list --objects --all` lists what a clone gets, and `git cat-file --batch-check` can add each object's size on disk.
  - For each large thing, read the commit that brought it, and ask which refs lead to it. Afterwards measure a new clone, because yours keeps the old objects. `git filter-repo` is installed.
debrief: |
  **What had to stay.** `{{recording}}` is the largest file on `main`, so it is the first suspect. It has an older version
  too, which is only in the history. Their commits say that neither can be recorded again, so both stay. No limit on size
  separates them from the dead weight. `git gc` does not help either: it only drops what no ref leads to.

  **Afterwards.** Measure a new clone with `git count-objects -vH`, and ask everyone to clone again, because one push from
  an old clone brings the weight back. To keep it away, limit the size of a push on the server, and keep built files in an
  artefact store or in Git LFS.
