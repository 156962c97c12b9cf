# misses: feature-whole
# scores: 38%
git cherry-pick $(git rev-list --reverse --no-merges {{dropped_feature}}^1..{{dropped_feature}}^2)
git cherry-pick {{dropped_fix}}^1..{{dropped_fix}}^2
{{land}}
