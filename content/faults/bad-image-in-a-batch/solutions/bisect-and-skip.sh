# Bisect with the canary, try each image, and tell the bot to skip the bad one
canary='git push origin HEAD:refs/heads/canary/$(git rev-parse --short HEAD) 2>&1 | grep "Canary: passed"'
git bisect start {{next_tag}} {{last_tag}}
git bisect run sh -c "$canary"
bad=$(git rev-parse refs/bisect/bad)
git bisect reset
git show $bad
# It promotes three images. Put back one at a time.
for file in $(git diff --name-only $bad^ $bad); do
  git reset --hard {{next_tag}}
  git checkout $bad^ -- $file
  git commit -m "Roll back $file"
  if sh -c "$canary"; then break; fi
done
# The bot would promote it again.
app=$(sed -n 's/^namespace: //p' $file)
version=$(git show $bad:$file | sed -n 's/^ *newTag: //p')
echo "$app $version" >> {{skip_list}}
git commit -a --amend -m "Roll back $app $version, and skip it"
{{land}}
git tag -a {{recovery_tag}} -m "Rolls back the harm from $bad"
git push origin {{recovery_tag}}
