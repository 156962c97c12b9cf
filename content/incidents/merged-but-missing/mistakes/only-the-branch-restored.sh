# misses: feature-works
git push origin {{feature_tip}}:refs/heads/{{feature_branch}}
