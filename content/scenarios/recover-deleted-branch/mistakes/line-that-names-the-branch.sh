# misses: branch-back
# scores: 0%
# That line shows where HEAD went to, not where it came from.
git branch {{branch}} "$(git reflog | grep -m 1 'moving from {{branch}}' | cut -d ' ' -f 1)"
