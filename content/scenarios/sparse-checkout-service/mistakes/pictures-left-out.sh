# misses: survives-a-pull
git sparse-checkout set --no-cone '/*' '!/*/' /services/{{service}}/ /libs/{{library}}/ '!*.png'
