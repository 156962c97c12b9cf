# Bisect, and revert
git bisect start main v1
git bisect run sh -c '[ "$({{bug_repro}})" = {{bug_right}} ]'
bad=$(git rev-parse refs/bisect/bad)
git bisect reset
git revert --no-edit "$bad"
{{land}}
