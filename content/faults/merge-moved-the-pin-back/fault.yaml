summary: A merge undid the last update, and went back to a commit of a review branch that has since been deleted.
cause: >-
  {{updater}} chose the library's {{wanted_id}} in {{last_update_id}}. Then {{feature_author}} merged `{{feature_branch}}` in
  {{merge_id}} with an old checkout of the submodule, and so moved it back to {{pin_id}}. That commit was on a review branch of the
  library, which had been rebased and deleted. Its rebased copy is on the library's `main`, but lacks the last update.
usual: restore-the-last-update
hints:
  - Was the recorded commit the last one that anybody chose? `git log -- PATH` can hide a change that a merge undid.
  - >-
    `git log --first-parent -p -- {{library_path}}` shows a merge that moves the submodule backwards. Record again what `main` had
    just before it, and keep the rest of that merge.
debrief: |
  **Who has the commit?** In the submodule, `git fetch --prune` removes the only remote branch with {{pin_id}}. The library's
  `main` has a rebased copy, and it is tempting to record that and stop.

  **Was it the last choice?** `git log -- {{library_path}}` says so, but it follows only the side of a merge that has the same
  entry. `git log --first-parent -p -- {{library_path}}` shows two more steps. {{last_update_id}} moves on to {{wanted_id}}, with a
  list of reasons. Then the merge {{merge_id}}, which is about something else, moves it back.

  **The repair.** Record {{wanted_id}} again. It is on the library's `main`, so nothing has to be pushed there. Reverting the merge
  would also remove {{feature_title}}.

  A pull or a switch does not move a submodule's checkout, so the next `git commit -a` records the old commit. Setting
  `submodule.recurse` keeps the checkout in step, and `diff.submodule=log` labels such a change as a rewind.
