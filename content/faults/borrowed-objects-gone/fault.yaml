summary: The clone borrowed its history from a cache that has gone. Part of that is now only under the server's refs/pull.
needs: [feature, chore]
usual: copy-a-mirror
cause: |
  The clone was made with `--reference`, and borrowed all older objects from `{{lender}}`, which did not survive
  the restart. The unpushed commits were unharmed, but the history below them was gone. `{{second_branch}}` builds on
  {{borrowed_author}}'s branch `{{borrowed_branch}}`, which has since been deleted on the server. Only
  `refs/pull/{{review}}/head` still had those commits, so a plain clone did not.
hints:
  - The error names a folder that does not exist. `.git/objects/info/alternates` says that this clone kept most of its objects there. Which objects are still here, and who else has the others?
  - A new clone's pack supplies most of them. If `git fsck` still misses a commit, look for its id in `git ls-remote origin`. A clone takes only branches and tags.
  - "`git clone --mirror` takes every ref, also those under `refs/pull/`. Copy its pack into `.git/objects/pack`, and delete the `alternates` file."
debrief: |
  The first error names a folder outside the clone, and `.git/objects/info/alternates` shows why: the clone borrowed
  its objects from `{{lender}}`. `git count-objects -v` shows no pack, and some loose objects. Those are your
  own work, so nothing unique is lost. A plain fetch cannot refill the rest, because it trusts your refs.

  The pack of a new clone repairs `{{branch}}`, but `git fsck` still misses a commit below `{{second_branch}}`. The
  reflog says that this branch began at `origin/{{borrowed_branch}}`, and the server no longer has that branch.
  `git ls-remote origin` lists *all* of its refs, and has the missing id at `refs/pull/{{review}}/head`. A mirror, or a
  fetch of that ref into the new clone, brings it.

  Pointing `alternates` at the new clone works at once, and sets the same trap again. Copy the objects in, by hand or
  with `git repack -a -d`, and delete the file. `git clone --reference … --dissociate` makes a clone quickly, and borrows nothing afterwards.
