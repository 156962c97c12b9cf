# misses: removal-tagged
# scores: 0%
# That removal was undone two commits later.
git tag call-removed "$(git log -1 --format=%H --grep='Drop the approval')"
git push origin call-removed
