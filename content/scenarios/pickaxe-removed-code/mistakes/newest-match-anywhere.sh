# misses: removal-tagged
# scores: 0%
# That commit removed a call from another function.
git tag call-removed "$(git log -1 --format=%H -S '{{call}}(')"
git push origin call-removed
