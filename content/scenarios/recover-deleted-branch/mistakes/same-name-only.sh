# misses: work-back
# scores: 0%
# A new branch starts at HEAD, whatever its name once meant.
git switch --create {{branch}}
