# misses: top-stacked
# scores: 0%
below=main
for branch in {{bottom}} {{middle}} {{top}}; do
  git switch "$branch"
  git merge --no-edit "$below"
  below=$branch
done
git push origin {{bottom}} {{middle}} {{top}}
