# misses: nothing-left-over
# scores: 75%
# The branch is back, but the next commit would drop the same work again.
old=$(git reflog --format='%h %gs' {{branch}} | grep -m 1 -A 1 '(finish)' | tail -n 1 | cut -d ' ' -f 1)
git reset --soft "$old"
