# misses: other-work-back
# scores: 63%
git cherry-pick -m 1 {{stranded_feature}}
{{land}}
