# misses: main-unmoved
# scores: 0%
# With no third argument, the rebase moves the current branch.
fix=$(git log --format=%H --grep='{{fix}}' main)
git rebase --onto {{release}} "$fix~1"
git branch --force {{release}} "$(git log --format=%H --grep='{{fix}}' main)"
