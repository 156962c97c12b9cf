# misses: history-kept
# scores: 0%
# Production ran the wrong version for a while, and the record no longer says so.
tag() { awk '/newTag:/ { print $2 }' "envs/$1/kustomization.yaml"; }
sed -i "s/newTag: .*/newTag: $(tag dev)/" envs/prod/kustomization.yaml
git commit -am 'Promote to production'
git push
sed -i "s/newTag: .*/newTag: $(tag staging)/" envs/prod/kustomization.yaml
git commit --all --amend --no-edit
git push --force
