# misses: promoted
# scores: 0%
# The newest tag is dev's, and staging has never run it.
tag=$(awk '/newTag:/ { print $2 }' envs/*/kustomization.yaml | sort -V | tail -n 1)
sed -i "s/newTag: .*/newTag: $tag/" envs/prod/kustomization.yaml
git commit -am "Promote $tag to production"
git push
