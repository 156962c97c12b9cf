# misses: patches-only
# scores: 60%
sed -e 's/website/{{app}}/' -e 's/5\.1\.0/{{line}}.{{patch}}/' images/website-policy.yaml >images/{{app}}-policy.yaml
sed -i '/newTag:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}:tag"}/' apps/{{app}}/kustomization.yaml
git add --all
git commit -m 'Automate updates'
git push
