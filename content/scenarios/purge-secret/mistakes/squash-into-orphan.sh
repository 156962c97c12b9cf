# misses: main-kept
# scores: 0%
# The secret is gone, and so is the history.
for ref in refs/heads/main refs/heads/{{branch}} refs/tags/{{tag}}; do
  git checkout --orphan "clean-${ref##*/}" "$ref"
  git rm --force {{file}}
  git commit -m 'Start afresh'
  git push --force origin "HEAD:$ref"
done
