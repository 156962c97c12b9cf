# misses: tag-signed
# scores: 60%
# commit.gpgSign does not apply to tags.
git config gpg.format ssh
git config user.signingKey ~/.ssh/{{listed}}
git config commit.gpgSign true
git rebase --force-rebase main
git tag --annotate -m 'Release candidate' {{tag}}
