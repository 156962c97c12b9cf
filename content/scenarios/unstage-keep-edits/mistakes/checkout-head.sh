# misses: edits-on-disk
# scores: 0%
git checkout HEAD -- {{file}}
