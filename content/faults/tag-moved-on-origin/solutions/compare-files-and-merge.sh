# Compare the files with the archive, merge the moved tag into main, and bring the original through your own clone
tar -x -C ~/published -f ~/published/{{project}}-{{last_tag}}.tar
for machine in ~/builders/build-*; do
  if diff -rq -x .git ~/published/{{project}}-{{last_tag}} "$machine"; then right=$machine; else wrong=$machine; fi
done
git merge --no-edit '{{last_tag}}^{commit}'
git push origin main
moved=$(git rev-parse {{last_tag}})
git fetch --no-tags "$right" +refs/tags/{{last_tag}}:refs/tags/{{last_tag}}
git push --force-with-lease="refs/tags/{{last_tag}}:$moved" origin {{last_tag}}
git -C "$wrong" tag -d {{last_tag}}
{{land}}
