# misses: fixups-folded
# scores: 0%
target=$(git log --format=%H --diff-filter=A -- "$(git diff --name-only HEAD~1 HEAD)")
git reset --soft HEAD~1
git commit --fixup="$target"
git rebase --interactive --autosquash origin/main
