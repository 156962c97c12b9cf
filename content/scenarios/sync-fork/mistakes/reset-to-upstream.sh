# misses: both-changes
# scores: 0%
# The usual recipe for a fork that has nothing of its own.
git remote add upstream ~/remotes/upstream.git
git fetch upstream
git reset --hard upstream/{{trunk}}
git push --force --follow-tags origin main
