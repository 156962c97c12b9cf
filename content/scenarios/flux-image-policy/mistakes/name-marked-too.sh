# misses: marked
# scores: 60%
# Flux would add a tag to the image's name, which then matches nothing.
version=$(awk '/newTag:/ { print $2 }' apps/{{app}}/kustomization.yaml)
sed -e 's/website/{{app}}/' -e "s/range: .*/range: '~$version'/" images/website-policy.yaml >images/{{app}}-policy.yaml
sed -i '/newTag:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}:tag"}/' apps/{{app}}/kustomization.yaml
sed -i '/- name:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}"}/' apps/{{app}}/kustomization.yaml
git add images apps
git commit -m 'Follow patch releases of {{app}}'
git push
