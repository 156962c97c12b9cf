# misses: culprit-tagged
# scores: 0%
restyle=$(git log --format=%H --author=Rafael)
git tag culprit "$(git blame -l -s "$restyle~1" -- limits.py | awk '/{{key}}/ { print $1 }')"
