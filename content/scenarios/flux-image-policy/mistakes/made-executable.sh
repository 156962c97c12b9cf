# misses: policy
# scores: 80%
# The content is right, but a file has become executable.
version=$(awk '/newTag:/ { print $2 }' apps/{{app}}/kustomization.yaml)
sed -e 's/website/{{app}}/' -e "s/range: .*/range: '~$version'/" images/website-policy.yaml >images/{{app}}-policy.yaml
sed -i '/newTag:/ s/$/ # {"$imagepolicy": "flux-system:{{app}}:tag"}/' apps/{{app}}/kustomization.yaml
chmod +x images/website.yaml
git add images apps
git commit -m 'Follow patch releases of {{app}}'
git push
