# misses: marked
# scores: 60%
# Flux would write the image's name into the tag.
sed -e 's/website/{{app}}/' -e "s/range: .*/range: {{line}}.x/" images/website-policy.yaml >images/{{app}}-policy.yaml
sed -i '/newTag:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}"}/' apps/{{app}}/kustomization.yaml
git add --all
git commit -m 'Automate updates'
git push
