# misses: original-tag
git merge --no-edit '{{last_tag}}^{commit}'
# The original reaches origin, but only under another name.
git -C ~/builders/{{right}} push origin {{last_tag}}:refs/tags/original
git tag -f -a -m {{last_tag}} {{last_tag}} {{published}}
git push --force origin main {{last_tag}}
git -C ~/builders/{{wrong}} fetch --force --tags
