# misses: branch-back
# scores: 0%
git reset --hard "$(git reflog --format='%h %gs' {{branch}} | grep -A 1 '(finish)' | tail -n 1 | cut -d ' ' -f 1)"
