# misses: survives-a-pull
# scores: 50%
git sparse-checkout set --no-cone '/*' '!/*/' /services/{{service}}/ /libs/{{library}}/ '!*.png'
