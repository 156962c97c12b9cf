# misses: rest-kept
# scores: 0%
# The example was somebody's real service.
git mv apps/maps/rollout.yaml apps/{{app}}/rollout.yaml
git rm --quiet apps/{{app}}/deployment.yaml
sed -i 's/maps/{{app}}/' apps/{{app}}/rollout.yaml
git commit -am 'Add a canary'
git push
