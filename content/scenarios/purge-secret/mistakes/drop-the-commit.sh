# misses: main-kept
# scores: 0%
# The commit that added the file made a real change as well.
leak=$(git log --format=%H --diff-filter=A main -- {{file}})
for ref in refs/heads/main refs/heads/{{branch}} refs/tags/{{tag}}; do
  git rebase --onto "$leak~1" "$leak" "$(git rev-parse "$ref^{commit}")"
  git push --force origin "HEAD:$ref"
done
