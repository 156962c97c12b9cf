# misses: only-its-own-note
# scores: 20%
{{repair}}
git restore --source=origin/{{feature_branch}} {{notes}}
git commit -a --amend --no-edit
git push --force-with-lease origin HEAD:{{feature_branch}}
