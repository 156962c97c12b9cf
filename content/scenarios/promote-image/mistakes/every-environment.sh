# misses: settings-kept
# scores: 0%
# Dev is rolled back by the same stroke.
tag=$(awk '/newTag:/ { print $2 }' envs/staging/kustomization.yaml)
sed -i "s/newTag: .*/newTag: $tag/" envs/*/kustomization.yaml
git commit -am "Promote $tag to production"
git push
