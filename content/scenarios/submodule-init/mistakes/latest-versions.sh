# misses: submodules-filled
# scores: 25%
git submodule update --init --recursive --remote themes/{{theme}} plugins/{{plugin}}
