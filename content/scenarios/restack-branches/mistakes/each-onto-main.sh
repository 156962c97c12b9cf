# misses: middle-stacked
# scores: 20%
# A minute passes between the rebases, as it would at a keyboard, so their copies differ.
minute=0
for branch in {{bottom}} {{middle}} {{top}}; do
  minute=$((minute + 1))
  GIT_COMMITTER_DATE="2025-04-01T10:0$minute:00Z" git rebase main "$branch"
done
git push --force-with-lease origin {{bottom}} {{middle}} {{top}}
