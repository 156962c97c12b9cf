# misses: feature-back
{{repair}}
git push origin HEAD:refs/heads/recovered
