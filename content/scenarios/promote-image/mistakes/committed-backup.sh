# misses: nothing-else
# scores: 75%
tag=$(awk '/newTag:/ { print $2 }' envs/staging/kustomization.yaml)
sed -i.bak "s/newTag: .*/newTag: $tag/" envs/prod/kustomization.yaml
git add --all
git commit -m "Promote $tag to production"
git push
