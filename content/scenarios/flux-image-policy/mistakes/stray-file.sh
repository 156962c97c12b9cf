# misses: policy
# scores: 80%
# A draft is published beside the policy.
cp images/website-policy.yaml images/policy.draft
git add images
version=$(awk '/newTag:/ { print $2 }' apps/{{app}}/kustomization.yaml)
sed -e 's/website/{{app}}/' -e "s/range: .*/range: '~$version'/" images/website-policy.yaml >images/{{app}}-policy.yaml
sed -i '/newTag:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}:tag"}/' apps/{{app}}/kustomization.yaml
git add images apps
git commit -m 'Follow patch releases of {{app}}'
git push
