# misses: file-restored
# scores: 0%
# Goes back only as far as the staged version.
git restore {{file}}
