# misses: tag-signed
# scores: 60%
git config gpg.format ssh
git config user.signingKey ~/.ssh/{{listed}}
git tag --sign -m 'Release candidate' {{tag}}
git rebase --force-rebase --gpg-sign main
