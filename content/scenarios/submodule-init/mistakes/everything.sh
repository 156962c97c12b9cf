# misses: archive-empty
# scores: 75%
git submodule update --init --recursive
