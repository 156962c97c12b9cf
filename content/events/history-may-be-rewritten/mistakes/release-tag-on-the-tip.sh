# misses: refs-kept
git tag --force -a -m "$(git for-each-ref --format='%(contents:subject)' refs/tags/{{last_tag}})" {{last_tag}} main
git push --force origin {{last_tag}}
