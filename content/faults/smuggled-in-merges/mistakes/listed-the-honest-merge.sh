# misses: all-recorded
# scores: 57%
{{repair}}
git log --merges --format=%H --grep=newer-sigstore >>{{record}}
git commit -am 'Record one more merge that was edited by hand'
{{land}}
