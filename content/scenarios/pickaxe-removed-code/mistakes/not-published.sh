# misses: removal-tagged
# scores: 0%
git tag call-removed "$(git log -1 --format=%H --follow -S '{{call}}(' -- till/refunds.py)"
