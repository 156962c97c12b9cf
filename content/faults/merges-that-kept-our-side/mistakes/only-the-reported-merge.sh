# misses: other-work-back
# scores: 63%
git diff {{dropped_feature}}^1...{{dropped_feature}}^2 | git apply --3way
git commit -m 'Apply {{feature_branch}} again'
{{land}}
