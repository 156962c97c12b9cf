# misses: last-version
# scores: 38%
# This has a draft of the plan, and undoes what colleagues have done since.
git switch {{branch}}
git checkout {{tree_id}} -- .
git commit -m 'Finish {{feature_title}}'
git pull --rebase origin main
{{land}}
