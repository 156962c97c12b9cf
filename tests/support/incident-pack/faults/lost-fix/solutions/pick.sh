# Pick the fix again
git cherry-pick "$(git log --full-history --no-merges -1 --format=%H -- change)"
{{land}}
