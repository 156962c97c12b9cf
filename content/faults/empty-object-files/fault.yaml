summary: The newest object files are empty, the branch's ref is zeros, and the reflogs lack the last commit.
needs: [feature, chore]
usual: rebuild-the-objects
cause: |
  The power failed before Git's newest files had reached the disk. The ref of `{{branch}}` was full of zeros, and the
  reflogs lacked its last commit, {{tip_id}} "{{tip_subject}}". That commit survived, but its trees and the blob of
  `{{new_file}}` were empty files, as was a blob that had just been fetched. The files on disk, the index and the server had
  everything needed to write them again.
hints:
  - Git will not write an object while an empty file has its name, so remove those first. The branch's ref is damaged too. Its reflog helps, but does it have the commit that you made just before the crash?
  - "`git fsck` lists a dangling commit whose parent is the last one in the reflog. Its objects can be made again: `git hash-object -w FILE` writes a blob from the disk, and `git write-tree` writes the trees of the staging area."
  - One missing blob belongs to `origin/main`. A plain fetch will not bring it, because Git believes that it has that commit. Copy it, or a whole pack, from a new clone.
debrief: |
  `git status` can say "No commits yet", but do not commit: Git only cannot read the branch.
  `git fsck` names two kinds of damage: empty object files, and a ref that is not an id. Remove the empty files first,
  because Git does not write an object whose file exists.

  The usual advice for a broken ref is to take the last line of its reflog. Here that is one commit too early, since the
  line was lost with the rest. `git status` then shows `{{new_file}}` as staged, though you had staged nothing, and
  `git fsck` shows a dangling commit on top, {{tip_id}}. Committing again would give the same files a new id.

  That commit lacks its trees and a blob, which no other repository has. But `git hash-object -w {{new_file}}` makes
  the same blob from the disk, and `git write-tree` makes the same trees from the staging area. The last missing blob
  came with a fetch. Another fetch does not ask for it, because the refs say that you have it, so take it from a new clone.
