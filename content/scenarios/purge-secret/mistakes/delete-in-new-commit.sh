# misses: main-purged
# scores: 0%
for branch in main {{branch}}; do
  git switch "$branch"
  git rm {{file}}
  git commit -m 'Remove the secrets'
done
git push origin main {{branch}}
