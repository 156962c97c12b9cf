# See that origin has the published commit, and that one machine asks another server
git get-tar-commit-id <~/published/{{project}}-{{last_tag}}.tar
git ls-remote origin '{{last_tag}}^{}'
address=$(git remote get-url origin)
for machine in ~/builders/build-*; do
  if [ "$(git -C "$machine" remote get-url origin)" != "$address" ]; then wrong=$machine; fi
done
git -C "$wrong" remote set-url origin "$address"
git -C "$wrong" fetch --force --tags
# Your own clone has the old tag too
git fetch --force --tags
{{land}}
