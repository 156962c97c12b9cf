# misses: marked
# scores: 40%
# The kustomization overrides whatever Flux writes there.
sed -e 's/website/{{app}}/' -e "s/range: .*/range: {{line}}.x/" images/website-policy.yaml >images/{{app}}-policy.yaml
sed -i '/image:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}"}/' apps/{{app}}/deployment.yaml
git add --all
git commit -m 'Automate updates'
git push
