# misses: notes-kept
git push --force origin "$(git commit-tree -m 'Clear the notes' "$(git mktree </dev/null)"):{{notes_ref}}"
