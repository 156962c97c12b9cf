summary: The work was on two branches. A clean-up deleted both, and emptied the reflogs.
needs: [feature, chore]
usual: draw-the-lost-history
cause: |
  The work was on two branches: the code on `{{branch}}` ({{code_id}}), and the documents on `{{docs_branch}}`
  ({{docs_id}}). A clean-up deleted both with `git branch -D`, and then emptied every reflog. The commits were still
  in the object store, among their own older drafts, but nothing named them.
hints:
  - The branch is gone, and the reflog begins after that. `git fsck` needs no reflog, and lists the commits that nothing reaches.
  - Give all of those ids to `git log --graph --format='%h %ci %s' IDS --not --all`. A wanted commit can be the parent of an unwanted one.
  - The code and the documents were on separate lines of history. Take the newest version of each, and merge them.
debrief: |
  There is no branch `{{branch}}`, and `git reflog` begins only after the work was lost. So ask the object store.
  `git fsck --unreachable` lists every commit that nothing reaches. Reading them one at a time is slow. Give them all to
  `git log --graph --format='%h %ci %s' … --not --all`, which draws the lost history with its dates.

  The picture shows two lines of work. The documents end at {{docs_id}}, the newest of four commits called "Plan the
  roll-out". The code ends at {{code_id}}. Plain `git fsck` does not list that one, because it shows only the tips of
  lost history, and "Try a cache" is on top of it. Another commit has the same message, and is the draft from before
  an amend.

  Make a branch at the code, merge the documents, and bring in `main`. To prevent this, delete with `git branch -d`,
  which refuses a branch that is not merged, and leave the reflogs alone. They take almost no space.
