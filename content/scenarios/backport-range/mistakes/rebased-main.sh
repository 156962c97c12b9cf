# misses: main-unmoved
# scores: 0%
# The rebase moves the current branch, which is main.
git rebase --onto origin/{{release}} "$(git log --format=%H --grep='{{first}}' main)~1"
git push --force
