# misses: script-back
# scores: 0%
git restore --source="$(git rev-list -1 main -- {{file}})~1" {{file}}
