# misses: tag-copied
# scores: 75%
git remote add upstream ~/remotes/upstream.git
git fetch upstream
git merge --no-edit upstream/{{trunk}}
git push
