# misses: main-unmoved
# scores: 0%
good=$(git rev-list --reverse --invert-grep --grep='{{debug}}' main..{{branch}})
git switch main
git cherry-pick $good
git branch --force {{branch}} main
