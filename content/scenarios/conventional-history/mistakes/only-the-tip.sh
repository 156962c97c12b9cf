# misses: right-form
# scores: 0%
git commit --amend -m 'docs: add an example'
git push --force-with-lease origin {{branch}}
