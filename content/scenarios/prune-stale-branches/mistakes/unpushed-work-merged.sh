# misses: others-kept
# scores: 0%
git fetch --prune
git for-each-ref --merged origin/main --format='%(refname:short) %(upstream:track)' refs/heads |
  while read -r branch state; do
    # -D, because -d would compare with your own main, which is behind.
    if [ "$state" = '[gone]' ]; then git branch -D "$branch"; fi
  done
git pull --ff-only
git merge --no-edit {{unfinished}}
