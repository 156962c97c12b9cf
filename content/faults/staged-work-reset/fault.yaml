summary: Most of the work was only ever staged, and a hard reset removed it. What is left is trees and blobs.
needs: [feature, chore]
usual: commit-the-lost-tree
cause: |
  Only "{{feature_subject}}" was ever committed. The rest was staged, and a `git reset --hard` that was meant to drop
  the cache removed all of it. An earlier `git commit`, cancelled with an empty message, had left the tree
  {{tree_id}}, with everything but the last edits to the plan. The finished plan was only the blob {{blob_id}}.
hints:
  - The reflog shows one commit on the branch and then a reset, and no lost commit has the rest. `git add` also stores what it is given. Look at the other kinds of object that `git fsck` lists.
  - A dangling tree is a whole snapshot, with file names. Compare each with the commit that the branch was at before its rebase, using `git diff --stat COMMIT TREE`.
  - "`git commit-tree` makes a commit of a tree, which you can cherry-pick. The plan was staged again after the last tree, so search the blobs that `git fsck --lost-found` writes out."
debrief: |
  The reflog shows one commit on `{{branch}}`, a reset and a rebase. None of the lost commits has the feature, so it
  was never committed or stashed. But `git fsck` also lists dangling trees and blobs. `git add` stores each file as a
  blob, and `git commit` writes the trees before it asks for a message, even if you then cancel it.

  Three trees are whole snapshots. `git diff --stat {{start_id}} TREE` compares each with the commit that the branch
  was then at, and {{tree_id}} has the most. The branch has been rebased since, so checking that tree out would undo
  your colleagues' work. `git commit-tree -p {{start_id}} {{tree_id}}` turns it into a commit that you can cherry-pick.

  Its plan still names {{planner}}. Two later versions are blobs with no names, which `git fsck --lost-found` writes
  out as files. Both name {{reporter}}, and only {{blob_id}} has no `TODO`. Commit before you try something, and a hard
  reset then removes only the experiment.
