# misses: right-tags-stay
{{repair}}
git tag -f -a -m {{last_tag}} {{last_tag}} main
git push --force origin refs/tags/{{last_tag}}
git push --force origin {{published_tag}}:refs/tags/{{last_tag}}
