# misses: rest-kept
# scores: 0%
for release in $(git log --format=%H -S'{{service}}: {{bad}}'); do
  git diff-tree -p -U0 "$release~1" "$release" | git apply --reverse --unidiff-zero
done
git commit -am 'Roll back'
git push
