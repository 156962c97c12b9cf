# misses: survives-a-pull
# scores: 50%
# With no leading slash, these match a folder of that name anywhere.
git sparse-checkout set --no-cone '/*' '!/*/' {{service}}/ {{library}}/
