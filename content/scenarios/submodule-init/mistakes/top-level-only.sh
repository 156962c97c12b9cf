# misses: nested-filled
# scores: 75%
git submodule update --init themes/{{theme}} plugins/{{plugin}}
