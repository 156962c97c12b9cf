# misses: culprit-tagged
# scores: 0%
git tag culprit "$(git blame -l -s -w limits.py | awk '/{{key}}/ { print $1 }')"
