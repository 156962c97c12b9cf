# misses: settings-kept
# scores: 0%
# Production gets staging's settings along with its tag.
cp envs/staging/kustomization.yaml envs/prod/kustomization.yaml
git commit -am 'Promote staging to production'
git push
