# misses: commits-signed
# scores: 40%
git config gpg.format ssh
git config user.signingKey ~/.ssh/{{listed}}
git commit --amend --no-edit --gpg-sign
git tag --sign -m 'Release candidate' {{tag}}
