# misses: tag-redacted
{{repair}}
git tag --force -a -m "$(git for-each-ref --format='%(contents:subject)' refs/tags/{{last_tag}})" {{last_tag}} '{{last_tag}}^{}'
git push --force --mirror "$url"
