# misses: work-back
# scores: 0%
# Takes the commit made just after the branch was created.
git branch {{branch}} "$(git reflog | grep -B 1 'to {{branch}}$' | head -n 1 | cut -d ' ' -f 1)"
