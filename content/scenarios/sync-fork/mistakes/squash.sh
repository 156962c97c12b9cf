# misses: both-histories
# scores: 50%
git remote add upstream ~/remotes/upstream.git
git fetch upstream
git merge --squash upstream/{{trunk}}
git commit -m 'Catch up with the original'
git push origin main {{tag}}
