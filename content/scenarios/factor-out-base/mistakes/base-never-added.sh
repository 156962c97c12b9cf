# misses: same-result
# scores: 0%
# The new folder is untracked, so it is not in the commit.
mkdir base
cp envs/dev/*.yaml base/
echo 'resources: [deployment.yaml, service.yaml]' >base/kustomization.yaml
git rm --quiet envs/dev/deployment.yaml envs/dev/service.yaml
mkdir -p envs/dev
echo 'resources: [../../base]' >envs/dev/kustomization.yaml
git add envs
git commit -m 'Make dev an overlay'
git push
