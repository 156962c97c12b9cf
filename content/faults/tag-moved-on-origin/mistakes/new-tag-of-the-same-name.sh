# misses: original-tag
git merge --no-edit '{{last_tag}}^{commit}'
git tag -f -a -m {{last_tag}} {{last_tag}} {{published}}
git push --force origin main {{last_tag}}
git -C ~/builders/{{wrong}} fetch --force --tags
