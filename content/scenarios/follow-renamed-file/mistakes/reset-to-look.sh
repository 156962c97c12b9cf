# misses: main-unmoved
# scores: 0%
git reset --hard "$(git log --follow -M25% --format=%H -- {{file}} | tail -n 1)"
git tag first-version
