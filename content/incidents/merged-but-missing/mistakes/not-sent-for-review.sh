# misses: feature-works
{{repair}}
git push origin HEAD:refs/heads/{{feature_branch}}
