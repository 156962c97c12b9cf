# misses: survives-a-pull
git sparse-checkout set --cone services/{{service}} libs/{{library}} libs/maps
