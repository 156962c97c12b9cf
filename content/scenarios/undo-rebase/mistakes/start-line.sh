# misses: branch-back
# scores: 0%
# That line shows where the rebase went first, which is main.
git reset --hard "$(git reflog --format='%h %gs' | grep -m 1 '(start)' | cut -d ' ' -f 1)"
