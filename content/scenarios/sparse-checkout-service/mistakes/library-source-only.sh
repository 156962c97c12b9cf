# misses: survives-a-pull
# scores: 50%
# The library looks complete today, but a new folder beside src would be left out.
git sparse-checkout set --cone services/{{service}} libs/{{library}}/src
