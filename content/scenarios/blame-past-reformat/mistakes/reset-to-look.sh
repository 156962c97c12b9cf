# misses: main-unmoved
# scores: 0%
git reset --hard "$(git log --format=%H --author=Rafael)~1"
git tag culprit "$(git blame -l -s -C limits.py | awk '/{{key}}/ { print $1 }')"
