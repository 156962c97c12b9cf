# misses: rest-kept
# scores: 0%
# The policy has replaced the ImageRepository that it refers to.
sed -e 's/website/{{app}}/' -e "s/range: .*/range: {{line}}.x/" images/website-policy.yaml >images/{{app}}.yaml
sed -i '/newTag:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}:tag"}/' apps/{{app}}/kustomization.yaml
git commit -am 'Automate updates'
git push
