# misses: promoted
# scores: 0%
# The tag is right, but it no longer belongs to the image.
tag=$(awk '/newTag:/ { print $2 }' envs/staging/kustomization.yaml)
sed -i "s/.*newTag: .*/newTag: $tag/" envs/prod/kustomization.yaml
git commit -am "Promote $tag to production"
git push
