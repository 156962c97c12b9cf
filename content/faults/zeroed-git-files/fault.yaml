summary: HEAD, the settings, the packed refs and the index are zeros. The objects and the reflogs are sound.
needs: [feature, chore]
usual: refs-from-reflogs
cause: |
  The crash left `HEAD`, `config`, `packed-refs` and `index` in `.git` full of zeros. The refs had just been packed,
  so every branch and tag, and the ref of the stash, went with that one file. No object was harmed. The reflogs still
  showed that `{{branch}}` was at {{tip_id}} and `{{second_branch}}` at {{second_id}}, and had both entries of the stash.
hints:
  - Git knows a repository by its `HEAD` file. Look at the small files at the top of `.git` with `od -c`. More than one is damaged, and each error hides the next.
  - The files in `.git/logs` are plain text. On the last line of each, the second id is where that ref was. The newest commit of a branch is not always its tip.
  - The stash is a ref too, `refs/stash`, and its reflog is the list of entries. Write that ref again, add the remote, and fill the staging area with a `git reset` that is not hard.
debrief: |
  "Not a git repository", with a `.git` folder right there, means that Git cannot read `HEAD`. Once you have written it,
  the next error appears, and then the next. It is quicker to look at all the small files at once: `HEAD`, `config`,
  `packed-refs` and `index` hold only zeros. None of them stores your files or commits, so all can be made again.

  With `packed-refs` gone there are no branches, and `git reflog` cannot read the log of a ref that does not exist. The
  files in `.git/logs/refs` are plain text, though, and the last line of each has the tip. Guessing from dates misleads:
  the newest commit made on `{{second_branch}}`, "{{undone_subject}}", had been undone with a reset.

  The stash is easy to forget, because nothing complains. Its entries are the lines of `.git/logs/refs/stash`, and they
  return when `refs/stash` does. Add the remote again, and fetch for the tags. A mixed `git reset` rebuilds the index,
  where a hard one would also remove your edit.
