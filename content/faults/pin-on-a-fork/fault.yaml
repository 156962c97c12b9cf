summary: The submodule was pointed at a fork, whose branch was deleted when the library took its work as one squashed commit.
cause: >-
  In {{last_update_id}}, {{updater}} pointed the submodule at a personal fork, to use two fixes that were still under review. The
  library then took them as one squashed commit, {{wanted_id}}, and the fork's branch was deleted. So both the address and the
  recorded commit, {{pin_id}}, were out of date.
usual: back-to-the-library
hints:
  - Which repository does a fresh clone ask for the commit? Compare that with the address in the ticket.
  - >-
    The library has the same work under another id and subject. Fetch from the library itself, and look for a commit with the same
    files as the recorded one. Both the address and the commit must change.
debrief: |
  **Where does a clone look?** `.gitmodules` names a personal fork, and `git log -p -- .gitmodules` shows that {{last_update_id}} meant
  that to be temporary. In the submodule, `origin` is the fork too. So a fetch there says nothing about the library.

  **Does the library have the work?** Run `git submodule set-url`, and fetch. {{pin_id}} is not there, and `git cherry` finds no
  copy, because two commits were squashed into one. But `git log --format='%h %T %s' origin/main` shows that {{wanted_id}} has the same
  tree, and its message lists both fixes.

  **The repair.** Commit the library's address and {{wanted_id}} together. Either alone leaves the clone broken. Pushing the branch to the
  fork again works only until somebody deletes it again. Other existing clones need `git submodule sync` to take the new address.

  A job that clones into an empty folder would have noticed on the day that the branch was deleted.
