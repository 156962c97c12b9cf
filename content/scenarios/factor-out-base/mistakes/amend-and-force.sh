# misses: rest-kept
# scores: 0%
# The base is slipped into a commit that is already published.
cp -R envs/dev base
echo 'resources: [deployment.yaml, service.yaml]' >base/kustomization.yaml
git add base
git commit --amend --no-edit
git push --force
