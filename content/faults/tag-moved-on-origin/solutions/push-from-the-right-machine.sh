# Save the fix, push the original tag from the machine that kept it, and fetch it elsewhere
published=$(git get-tar-commit-id <~/published/{{project}}-{{last_tag}}.tar)
for machine in ~/builders/build-*; do
  if [ "$(git -C "$machine" rev-parse '{{last_tag}}^{commit}')" = "$published" ]; then right=$machine; else wrong=$machine; fi
done
git ls-remote origin '{{last_tag}}^{}'
# The tag on origin was moved, and its extra commits are on no branch
git cherry-pick -x "$published..{{last_tag}}"
git push origin main
git -C "$right" push --force origin refs/tags/{{last_tag}}
git -C "$wrong" fetch --force --tags
git fetch --force --tags
{{land}}
