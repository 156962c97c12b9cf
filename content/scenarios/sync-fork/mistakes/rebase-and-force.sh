# misses: fork-kept
# scores: 0%
git remote add upstream ~/remotes/upstream.git
git fetch upstream
git rebase upstream/{{trunk}}
git push --force --follow-tags origin main
