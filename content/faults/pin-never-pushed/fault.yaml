summary: The project pins two commits that were made inside the submodule and never pushed.
cause: >-
  {{updater}} made two fixes inside the submodule on the old machine, and recorded the second, {{pin_id}}, in the project's
  commit {{last_update_id}}. The fixes were never pushed to the library, whose `main` has since moved on without them. The only
  copy was on that machine, below an unfinished commit.
usual: merge-into-the-library
hints:
  - Look for the changes that the last update lists. Does the library's `main` have them, under any id or subject?
  - >-
    The recorded commit is right, and only this machine has it. A merge puts a commit into a branch's history and keeps its id.
    Check what the submodule's local `main` has before you use it.
debrief: |
  **What is recorded?** `git ls-tree HEAD {{library_path}}` gives {{pin_id}}, and `git log --first-parent -- {{library_path}}` shows
  that {{last_update_id}} chose it on purpose.

  **Who has it?** In the submodule, `git fetch` and then `git branch -a --contains HEAD` show only a local branch.
  `git cherry -v origin/main HEAD` marks two commits with `+`: the library has no copy of either. They were never pushed.

  **The repair.** Merge {{pin_id}} into the library's `main`, and push that. The commit keeps its id, so the project needs no
  change. A rebase or a cherry-pick would make new commits on top of the library's newer work, and pinning those would bring it in.
  Do not push the local `main`, which also has an unfinished commit.

  With `git config push.recurseSubmodules check`, Git refuses to push a project whose submodule commits are on no remote.
