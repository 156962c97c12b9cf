# Ask each machine's server for the tag, and replace the remote that gives another answer
published=$(git get-tar-commit-id <~/published/{{project}}-{{last_tag}}.tar)
for machine in ~/builders/build-*; do
  if ! git -C "$machine" ls-remote --tags origin | grep "$published"; then wrong=$machine; fi
done
git -C "$wrong" remote remove origin
git -C "$wrong" remote add origin "$(git remote get-url origin)"
git -C "$wrong" tag -d {{last_tag}}
git tag -d {{last_tag}}
git fetch origin tag {{last_tag}}
{{land}}
