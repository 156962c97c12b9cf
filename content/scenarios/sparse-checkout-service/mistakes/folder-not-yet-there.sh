# misses: survives-a-pull
# scores: 50%
git sparse-checkout set --cone services/{{service}} libs/{{library}} libs/maps
