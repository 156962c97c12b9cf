# misses: feature-whole
# scores: 75%
git cherry-pick {{feature_tip}}~{{feature_count}}..{{feature_tip}}^
git cherry-pick -m 1 {{stranded_other}}
{{land}}
