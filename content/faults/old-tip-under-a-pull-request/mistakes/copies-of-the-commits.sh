# misses: original-commits
# scores: 70%
git fetch origin {{withdrawn_request}}/merge
git cherry-pick $(git rev-list --reverse --topo-order --no-merges main..FETCH_HEAD^1)
{{land}}
