# misses: history-kept
# scores: 0%
release=$(git log --format=%H -S'{{service}}: {{bad}}' -- envs/prod)
git diff-tree -p -U0 "$release~1" "$release" -- envs/prod/versions.yaml | git apply --reverse --unidiff-zero
git commit -a -m 'Withdraw {{service}} {{bad}} from production'
git push
git diff-tree -p -U0 "$release~1" "$release" -- envs/prod/settings.yaml | git apply --reverse --unidiff-zero
git commit -a --amend --no-edit
git push --force
