# misses: removal-tagged
# scores: 0%
# Finds the commit that removed an import that was already unused.
git tag call-removed "$(git log -1 --format=%H -S {{call}} -- till/refunds.py)"
git push origin call-removed
